import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { holdsPlace, overlap, type Period, type SignUp } from '@guildhall/domain/shifts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { clockTimeOf, describe } from './describe.ts';

type Slot = Period & { readonly id: Id };

/**
 * The place that the person holds on another shift at that time. A constraint would refuse the overlap anyway; the
 * lock is what lets the loser of a race see the winner, and name it.
 */
export async function findClash(
  { signUps }: Dependencies,
  personId: Id,
  shift: Slot,
  givenUpIds: readonly Id[] = [],
): Promise<SignUp | undefined> {
  await signUps.lockPerson(personId);
  const others = await signUps.liveOfPerson(personId, shift.startsAt);
  return others.find(
    (other) =>
      other.shiftId !== shift.id && !givenUpIds.includes(other.id) && holdsPlace(other) && overlap(other, shift),
  );
}

export async function expectFree(
  dependencies: Dependencies,
  actorId: ActorId,
  personId: Id,
  shift: Slot,
): Promise<void> {
  const { shifts, people, teams } = dependencies;
  const clash = await findClash(dependencies, personId, shift);
  if (!clash) return;
  const { title, startsAt, timeZone, teamId } = await describe(dependencies, await shifts.get(clash.shiftId));
  const when = clockTimeOf(startsAt, timeZone);
  if (actorId === personId) throw new RuleViolation('shiftSignUp.clash', { params: { title, when } });

  const { name } = await people.get(personId, { includeDeleted: true });
  // Someone else may not know of a hidden team, so its shift is not named to them.
  throw (await teams.hiddenIds()).includes(teamId)
    ? new RuleViolation('shiftSignUp.busy', { params: { name } })
    : new RuleViolation('shiftSignUp.clashOfOther', { params: { name, title, when } });
}
