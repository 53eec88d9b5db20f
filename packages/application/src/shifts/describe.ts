import { type Id, NotFound } from '@guildhall/domain/kernel';
import type { Shift as BareShift, SignUp, SignUpState } from '@guildhall/domain/shifts';
import type { Shift, SignUpWithShift } from '../contracts/shifts.ts';
import { byId } from '../kernel/index.ts';
import type { ShiftsPorts } from './ports.ts';

/** Adds the rota, the event and the headcount, in three queries however many shifts there are. */
export async function describeAll(ports: ShiftsPorts, shifts: readonly BareShift[]): Promise<Shift[]> {
  if (shifts.length === 0) return [];
  const rotas = byId(await ports.rotas.getByIds([...new Set(shifts.map(({ rotaId }) => rotaId))]));
  const events = byId(await ports.shiftEvents.getByIds([...rotas.values()].map(({ eventId }) => eventId)));
  const tallies = await ports.signUps.tally(shifts.map(({ id }) => id));
  const counts = new Map(tallies.map(({ shiftId, state, count }) => [`${shiftId} ${state}`, count]));

  return shifts.flatMap((shift) => {
    const rota = rotas.get(shift.rotaId);
    const event = rota && events.get(rota.eventId);
    // Deleted between two of these reads.
    if (!rota || !event) return [];
    const count = (state: SignUpState): number => counts.get(`${shift.id} ${state}`) ?? 0;
    return {
      ...shift,
      rotaName: rota.name,
      teamId: rota.teamId,
      admission: rota.admission,
      eventId: event.id,
      eventName: event.name,
      timeZone: event.timeZone,
      confirmed: count('confirmed'),
      pending: count('pending'),
      waiting: count('waiting'),
    };
  });
}

export async function describe(ports: ShiftsPorts, shift: BareShift): Promise<Shift> {
  const [described] = await describeAll(ports, [shift]);
  if (!described) throw new NotFound('shift', shift.id);
  return described;
}

/** Whoever changes a shift's sign-ups holds its row first, so the headcount stays true until they commit. */
export async function lockShift(ports: ShiftsPorts, id: Id): Promise<Shift> {
  return describe(ports, await ports.shifts.lock(id));
}

export async function withShifts(ports: ShiftsPorts, signUps: readonly SignUp[]): Promise<SignUpWithShift[]> {
  const shifts = byId(await describeAll(ports, await ports.shifts.getByIds(signUps.map(({ shiftId }) => shiftId))));
  return signUps.flatMap((signUp) => {
    const shift = shifts.get(signUp.shiftId);
    return shift ? { ...signUp, shift } : [];
  });
}
