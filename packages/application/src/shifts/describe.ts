import { type Id, type Instant, NotFound } from '@guildhall/domain/kernel';
import { type SignUp, type SignUpState, windowOf } from '@guildhall/domain/shifts';
import type { Shift, SignUpWithShift } from '../contracts/shifts.ts';
import { byId, localDateTimeOf } from '../kernel/index.ts';
import type { CountedShift, ShiftsPorts } from './ports.ts';

async function counted({ signUps }: ShiftsPorts, shifts: readonly CountedShift[]): Promise<readonly CountedShift[]> {
  if (shifts.every(({ confirmed }) => confirmed !== undefined)) return shifts;
  const tallies = await signUps.tally(shifts.map(({ id }) => id));
  const counts = new Map(tallies.map(({ shiftId, state, count }) => [`${shiftId} ${state}`, count]));
  return shifts.map((shift) => {
    const count = (state: SignUpState): number | undefined => counts.get(`${shift.id} ${state}`);
    return { ...shift, confirmed: count('confirmed'), pending: count('pending'), waiting: count('waiting') };
  });
}

/** Adds the rota, the event and the headcount, in at most three queries however many shifts there are. */
export async function describeAll(ports: ShiftsPorts, shifts: readonly CountedShift[]): Promise<Shift[]> {
  if (shifts.length === 0) return [];
  const rotas = byId(await ports.rotas.getByIds([...new Set(shifts.map(({ rotaId }) => rotaId))]));
  const events = byId(
    await ports.shiftEvents.getByIds([...new Set([...rotas.values()].map(({ eventId }) => eventId))]),
  );

  return (await counted(ports, shifts)).flatMap((shift) => {
    const rota = rotas.get(shift.rotaId);
    const event = rota && events.get(rota.eventId);
    // Deleted between two of these reads.
    if (!rota || !event) return [];
    const { id, title, notes, startsAt, endsAt, minimum, maximum, qualificationIds = [], cancelledAt, version } = shift;
    const { opensAt, withdrawUntil } = windowOf(event, startsAt);
    return {
      id,
      title,
      notes,
      startsAt,
      endsAt,
      minimum,
      maximum,
      qualificationIds,
      cancelledAt,
      version,
      opensAt,
      withdrawUntil,
      rotaId: rota.id,
      rotaName: rota.name,
      teamId: rota.teamId,
      admission: rota.admission,
      tags: rota.tags ?? [],
      requiredIds: rota.qualificationIds?.length
        ? [...new Set([...rota.qualificationIds, ...qualificationIds])]
        : qualificationIds,
      eventId: event.id,
      eventName: event.name,
      timeZone: event.timeZone,
      confirmed: shift.confirmed ?? 0,
      pending: shift.pending ?? 0,
      waiting: shift.waiting ?? 0,
    };
  });
}

export async function describe(ports: ShiftsPorts, shift: CountedShift): Promise<Shift> {
  const [described] = await describeAll(ports, [shift]);
  if (!described) throw new NotFound('shift', shift.id);
  return described;
}

/** As `2030-03-10 09:00`, for a message that takes only text. */
export const clockTimeOf = (instant: Instant, timeZone: string): string =>
  localDateTimeOf(instant, timeZone).replace('T', ' ');

/** Whoever changes a shift's sign-ups holds its row first, so the headcount stays true until they commit. */
export async function lockShift(ports: ShiftsPorts, id: Id): Promise<Shift> {
  return describe(ports, await ports.shifts.lock(id));
}

export async function withShifts(
  ports: ShiftsPorts,
  signUps: readonly SignUp[],
): Promise<(SignUp & SignUpWithShift)[]> {
  const shifts = byId(await describeAll(ports, await ports.shifts.getByIds(signUps.map(({ shiftId }) => shiftId))));
  return signUps.flatMap((signUp) => {
    const shift = shifts.get(signUp.shiftId);
    return shift ? { ...signUp, shift } : [];
  });
}
