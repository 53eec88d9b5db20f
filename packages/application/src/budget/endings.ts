import type { Endings } from '../kernel/index.ts';

export const budgetEndings: Endings<void> = {
  leftTeam: { says: "Who keeps a team's categories is judged on each request." },
  teamDeleted: {
    says: 'Its categories stay, and only FinanceAdmins keep them until it is restored or they get another team.',
  },
  roleEnded: { says: 'The changes that they made stay in the history. What they may see is judged on each request.' },
  restriction: { says: 'The changes that they made stay in the history. What they may see is judged on each request.' },
  suspension: { says: 'The changes that they made stay in the history. What they may see is judged on each request.' },
  deletion: { says: 'The changes that they made stay in the history. What they may see is judged on each request.' },
  erasure: { says: 'Their details are blanked out, in closed years too.' },
};
