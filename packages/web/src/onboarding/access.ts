import type { OnboardingService } from '@guildhall/application/contracts/onboarding';
import type { PeopleService, Person } from '@guildhall/application/contracts/people';
import { onboardingPolicy } from '@guildhall/application/onboarding';
import { type Access, allow, guard, orNotFound, when } from '../kernel/index.ts';

export interface Services {
  readonly onboarding: OnboardingService;
  readonly people: PeopleService;
}

export interface OnboardingAccess extends Record<'review' | 'seeStatus', Access<void>> {
  readonly decide: Access<Pick<Person, 'id' | 'name'>>;
}

export function onboardingAccess({ people }: Services): OnboardingAccess {
  return {
    review: when(onboardingPolicy.review),
    seeStatus: when(onboardingPolicy.seeStatus),
    decide: guard(async (actor, { id }) => {
      allow(onboardingPolicy.review(actor));
      const { name, admission } = await people.get(id);
      // Someone whom another reviewer has just admitted is no secret, and deserves a better answer than 404.
      orNotFound(admission === 'admitted' || onboardingPolicy.decide(actor, admission), 'person', id);
      return { id, name };
    }),
  };
}
