import type { Id } from '@guildhall/domain/kernel';
import { hasStarted, holdsPlace, moveUp, overlap, placesFree, type SignUp } from '@guildhall/domain/shifts';
import type { Shift } from '../contracts/shifts.ts';
import { findClash } from './clashes.ts';
import type { Dependencies } from './dependencies.ts';
import { lockShift } from './describe.ts';
import { saveStep } from './news.ts';
import { lackingAmong } from './qualifications.ts';

/** Those who wait for a held shift and could take a place now, in their order. The others keep their turn. */
export async function* nextInLine(dependencies: Dependencies, shift: Shift): AsyncGenerator<SignUp> {
  const { signUps, people, teams } = dependencies;
  if (shift.waiting === 0) return;
  const waiting = (await signUps.ofShifts([shift.id])).filter(({ state }) => state === 'waiting');
  const lacking = await lackingAmong(
    dependencies,
    waiting.map(({ personId }) => personId),
    [shift],
  );
  for (const signUp of waiting) {
    const { personId } = signUp;
    if (lacking(personId, shift).length > 0 || (await findClash(dependencies, personId, shift))) continue;
    if ((await people.available([personId])).length === 0) continue;
    if (!(await teams.secretsFrom(personId, shift.teamId)).includes(shift.teamId)) yield signUp;
  }
}

/** Gives free places to those who have waited longest. */
export async function fillFromWaitingList(dependencies: Dependencies, shiftId: Id): Promise<void> {
  const { teams, clock } = dependencies;
  const shift = await lockShift(dependencies, shiftId);
  let free = placesFree(shift);
  if (free <= 0 || shift.waiting === 0 || hasStarted(shift, clock.now())) return;
  if ((await teams.getByIds([shift.teamId])).length === 0) return;

  for await (const before of nextInLine(dependencies, shift)) {
    await saveStep(dependencies, { actorId: null, shift, before, after: moveUp(before, shift) });
    if (--free === 0) return;
  }
}

/**
 * Takes sign-ups as they were before they ended or moved. Each frees a place on its shift, and also its holder's time,
 * which may be all that kept them from a place elsewhere.
 */
export async function passOn(dependencies: Dependencies, released: readonly SignUp[]): Promise<void> {
  const shiftIds = new Set<Id>();
  for (const place of released.filter(holdsPlace)) {
    shiftIds.add(place.shiftId);
    for (const other of await dependencies.signUps.liveOfPerson(place.personId, place.startsAt)) {
      if (other.state === 'waiting' && overlap(other, place)) shiftIds.add(other.shiftId);
    }
  }
  for (const shiftId of shiftIds) await fillFromWaitingList(dependencies, shiftId);
}

/** For someone who may have been passed over, and can now take a place that is still free. */
export async function resumeWaiting(dependencies: Dependencies, personId: Id): Promise<void> {
  for (const { state, shiftId } of await dependencies.signUps.liveOfPerson(personId, dependencies.clock.now())) {
    if (state === 'waiting') await fillFromWaitingList(dependencies, shiftId);
  }
}
