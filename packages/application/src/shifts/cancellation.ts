import type { Id } from '@guildhall/domain/kernel';
import { callOff, cancel, hasEnded, isLive, type SignUp } from '@guildhall/domain/shifts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { describe, lockShift } from './describe.ts';
import { saveStep } from './news.ts';
import { passOn } from './waiting-list.ts';

/** Waiting lists move only at the end, so that nobody is offered a place on a shift that is about to go too. */
export async function cancelShifts(
  dependencies: Dependencies,
  actorId: ActorId,
  ids: readonly Id[],
  reason: string | null,
): Promise<void> {
  const { shifts, signUps, audit, clock } = dependencies;
  const released: SignUp[] = [];
  for (const id of ids) {
    const shift = await describe(dependencies, await shifts.update(callOff(await shifts.lock(id), clock.now())));
    await audit.record({ actorId, action: 'shift.cancelled', subjectId: id, reason });
    for (const before of (await signUps.ofShifts([id])).filter(isLive)) {
      await saveStep(dependencies, { actorId, shift, before, after: cancel(before, reason) });
      released.push(before);
    }
  }
  await passOn(dependencies, released);
}

/** Before rotas are deleted. Their rows are held, so that no shift is added meanwhile. */
export async function windUpRotas(dependencies: Dependencies, actorId: ActorId, ids: readonly Id[]): Promise<void> {
  const { rotas, shifts, clock } = dependencies;
  for (const id of ids) await rotas.lock(id);
  const remaining = (await shifts.ofRotas(ids)).flatMap((shift) => (hasEnded(shift, clock.now()) ? [] : shift.id));
  await cancelShifts(dependencies, actorId, remaining, null);
}

export async function cancelSignUps(
  dependencies: Dependencies,
  actorId: ActorId,
  live: readonly SignUp[],
): Promise<void> {
  for (const before of live) {
    const shift = await lockShift(dependencies, before.shiftId);
    await saveStep(dependencies, { actorId, shift, before, after: cancel(before, null) });
  }
  await passOn(dependencies, live);
}

/** For someone who has lost access. What they did on shifts that are over stays on record. */
export async function releasePerson(dependencies: Dependencies, actorId: ActorId, personId: Id): Promise<void> {
  const { signUps, clock } = dependencies;
  await signUps.lockPerson(personId);
  await cancelSignUps(dependencies, actorId, await signUps.liveOfPerson(personId, clock.now()));
}
