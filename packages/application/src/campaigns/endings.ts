import type { Endings } from '../kernel/index.ts';

export const campaignsEndings: Endings<void> = {
  leftTeam: {
    says: 'A code that was sent cannot be taken back, so they keep it. Later waves go by who is in the team then.',
  },
  teamDeleted: { says: 'Codes stay with their holders. A wave to the team is refused.' },
  roleEnded: { says: 'Who manages campaigns is judged on each request.' },
  restriction: {
    says: 'Judged at use: waves pass them over, and nothing is sent again. They keep the codes that they have.',
  },
  suspension: {
    says: 'Judged at use: waves pass them over, and nothing is sent again. They keep the codes that they have.',
  },
  deletion: {
    says: 'Judged at use: waves pass them over, and nothing is sent again. They keep the codes that they have.',
  },
  erasure: { says: 'Their codes forget them and are never granted again. Their details are blanked out.' },
};
