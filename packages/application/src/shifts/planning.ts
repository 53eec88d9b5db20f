import { expectVersion, type Id } from '@guildhall/domain/kernel';
import {
  type Shift as BareShift,
  coincide,
  follow,
  holdsPlace,
  isLive,
  placesTaken,
  plan,
  replan,
  type ShiftFields,
} from '@guildhall/domain/shifts';
import { explanation, newSeries, newShift, type Shift, type ShiftsService, shiftChanges } from '../contracts/shifts.ts';
import { type ActorId, audited, parse } from '../kernel/index.ts';
import { cancelShifts } from './cancellation.ts';
import { expectFree } from './clashes.ts';
import type { Dependencies } from './dependencies.ts';
import { describe, describeAll } from './describe.ts';
import { tellVolunteers } from './news.ts';
import { expectQualifications } from './qualifications.ts';
import { expectOpenRota } from './rotas.ts';
import { periodsOf } from './series.ts';
import { fillFromWaitingList, passOn } from './waiting-list.ts';

type PlanningUseCases = Pick<ShiftsService, 'create' | 'createSeries' | 'update' | 'cancel'>;

/** Holds the event and the rota, so that neither the zone changes nor the rota goes while shifts are added. */
export async function addShifts(
  dependencies: Dependencies,
  actorId: ActorId,
  rotaId: Id,
  draft: (timeZone: string) => ShiftFields[],
): Promise<Shift[]> {
  const { shiftEvents, rotas, shifts, clock, newId } = dependencies;
  const { timeZone } = await shiftEvents.lock((await rotas.get(rotaId)).eventId);
  await expectOpenRota(dependencies, await rotas.lock(rotaId));
  const planned = draft(timeZone).map((fields) => plan({ ...fields, id: newId(), rotaId }, clock.now()));
  await expectQualifications(
    dependencies,
    planned.flatMap(({ qualificationIds = [] }) => qualificationIds),
  );
  return describeAll(
    dependencies,
    await audited(shifts, dependencies).insertMany(planned, { actorId, action: 'shift.created' }),
  );
}

export function planningUseCases(dependencies: Dependencies): PlanningUseCases {
  const { shifts, signUps, clock, unitOfWork } = dependencies;
  const records = audited(shifts, dependencies);
  const reread = async (id: Id): Promise<Shift> => describe(dependencies, await shifts.get(id));

  async function moveSignUps(actorId: ActorId, moved: BareShift): Promise<void> {
    const all = await signUps.ofShifts([moved.id]);
    for (const { personId } of all.filter(holdsPlace)) await expectFree(dependencies, actorId, personId, moved);
    await signUps.updateMany(all.map((signUp) => follow(signUp, moved)));
    const shift = await describe(dependencies, moved);
    const personIds = all.filter(isLive).map(({ personId }) => personId);
    await tellVolunteers(dependencies, { actorId, shift, personIds, key: 'shift.news.moved' });
    await passOn(dependencies, all);
  }

  return {
    create: (actorId, rotaId, input) =>
      unitOfWork(async () => {
        const { notes = null, ...fields } = parse(newShift, input);
        return (await addShifts(dependencies, actorId, rotaId, () => [{ ...fields, notes }]))[0] as Shift;
      }),

    createSeries: (actorId, rotaId, input) =>
      unitOfWork(async () => {
        const { title, notes = null, minimum, maximum, qualificationIds, ...pattern } = parse(newSeries, input);
        return addShifts(dependencies, actorId, rotaId, (timeZone) =>
          periodsOf(pattern, timeZone, clock.now()).map((period) => ({
            ...period,
            title,
            notes,
            minimum,
            maximum,
            qualificationIds,
          })),
        );
      }),

    update: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(shiftChanges, input);
        const before = await shifts.lock(id);
        expectVersion(before, version);
        await expectQualifications(dependencies, changes.qualificationIds);
        const taken = placesTaken(await describe(dependencies, before));
        const after = await records.update(before, replan(before, changes, taken, clock.now()), {
          actorId,
          action: 'shift.updated',
        });
        if (!coincide(before, after)) await moveSignUps(actorId, after);
        await fillFromWaitingList(dependencies, id);
        return reread(id);
      }),

    cancel: (actorId, id, input = {}) =>
      unitOfWork(async () => {
        await cancelShifts(dependencies, actorId, [id], parse(explanation, input).reason ?? null);
        return reread(id);
      }),
  };
}
