import type { Id } from '@guildhall/domain/kernel';
import type { Endings } from '../kernel/index.ts';

export const onboardingEndings: Endings<(personId: Id) => Promise<void>> = {
  leftTeam: { says: 'Who may review newcomers is judged on each request.' },
  teamDeleted: { says: 'Who may review newcomers is judged on each request.' },
  roleEnded: { says: 'Who may review newcomers is judged on each request.' },
  restriction: { says: 'Their status is worked out on each request.' },
  suspension: {
    says: 'The call to review them is dropped.',
    handle: (dropReview, { personId }) => dropReview(personId),
  },
  deletion: { says: 'The call to review them is dropped.', handle: (dropReview, { personId }) => dropReview(personId) },
  erasure: { says: 'Nothing is stored here.' },
};
