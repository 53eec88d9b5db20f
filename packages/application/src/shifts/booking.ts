import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { assign, isOpen, type SignUp, volunteer } from '@guildhall/domain/shifts';
import type { Shift } from '../contracts/shifts.ts';
import type { ActorId } from '../kernel/index.ts';
import { expectFree } from './clashes.ts';
import type { Dependencies } from './dependencies.ts';
import { clockTimeOf, lockShift } from './describe.ts';
import { reportStep } from './news.ts';
import { expectQualified } from './qualifications.ts';
import { expectOpenRota } from './rotas.ts';

/** Saves a new sign-up on a shift that is held, if the person can take it. It tells nobody. */
async function book(
  dependencies: Dependencies,
  actorId: ActorId,
  shift: Shift,
  draft: SignUp,
  waiver?: string | null,
): Promise<SignUp> {
  const { personId } = draft;
  await expectOpenRota(dependencies, shift);
  await expectFree(dependencies, actorId, personId, shift);
  // Asked once the person is held, so a suspension either shows here or finds this sign-up.
  await dependencies.people.expectAvailable([personId], 'personId');
  return dependencies.signUps.insert({
    ...draft,
    waiver: await expectQualified(dependencies, personId, shift, waiver),
  });
}

/** A confirmed place, on a shift that is held. */
export function givePlace(
  dependencies: Dependencies,
  actorId: ActorId,
  personId: Id,
  shift: Shift,
  waiver?: string | null,
): Promise<SignUp> {
  return book(
    dependencies,
    actorId,
    shift,
    assign(dependencies.newId(), personId, shift, dependencies.clock.now()),
    waiver,
  );
}

async function expectReliable(
  { shiftEvents, rotas, shifts, signUps }: Dependencies,
  personId: Id,
  { eventId }: Shift,
): Promise<void> {
  const noShowLimit = (await shiftEvents.getByIds([eventId]))[0]?.noShowLimit;
  if (!noShowLimit) return;
  const missed = (await signUps.ofPerson(personId)).flatMap(({ state, shiftId }) =>
    state === 'noShow' ? shiftId : [],
  );
  const rotaIds = new Set((await rotas.ofEvent(eventId)).map(({ id }) => id));
  const count = (await shifts.getByIds(missed)).filter(({ rotaId }) => rotaIds.has(rotaId)).length;
  if (count >= noShowLimit) throw new RuleViolation('shiftSignUp.tooManyNoShows', { params: { count } });
}

export async function signSelfUp(dependencies: Dependencies, personId: Id, shiftId: Id): Promise<SignUp> {
  const now = dependencies.clock.now();
  const shift = await lockShift(dependencies, shiftId);
  const draft = volunteer(dependencies.newId(), personId, shift, now);
  if (!isOpen(shift, now)) {
    const when = clockTimeOf(shift.opensAt ?? now, shift.timeZone);
    throw new RuleViolation('shift.notOpenYet', { params: { title: shift.title, when } });
  }
  await expectReliable(dependencies, personId, shift);
  const after = await book(dependencies, personId, shift, draft);
  await reportStep(dependencies, { actorId: personId, shift, after });
  return after;
}
