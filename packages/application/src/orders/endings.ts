import type { Endings } from '../kernel/index.ts';

export const ordersEndings: Endings<void> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Who manages orders is judged on each request.' },
  restriction: { says: 'Their orders stand. Staff who are restricted are not told of new ones.' },
  suspension: { says: 'Their orders stand, since they may have paid. Staff can cancel them.' },
  deletion: { says: 'Their orders stand, since they may have paid. Staff can cancel them.' },
  erasure: {
    says: 'Their basket goes and unpaid orders are cancelled. Amounts stay, and their details are blanked out.',
  },
};
