import { type Actor, actsAs } from '@guildhall/domain/kernel';

const oversee = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');
const review = (actor: Actor): boolean => actor.coordinatedTeamIds.length > 0 || oversee(actor);

export const onboardingPolicy = {
  review,
  /** A coordinator decides on those who wait. Going back on a refusal is for those who manage people. */
  decide: (actor: Actor, admission: string): boolean => (admission === 'waiting' ? review(actor) : oversee(actor)),
  seeStatus: oversee,
};
