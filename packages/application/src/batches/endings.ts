import type { Endings } from '../kernel/index.ts';

export const batchesEndings: Endings<void> = {
  leftTeam: { says: 'Each waiting row is judged by the rights that they then have.' },
  teamDeleted: { says: 'Rows that would add someone to it are skipped.' },
  roleEnded: { says: 'Each waiting row is judged by the rights that they then have.' },
  restriction: { says: 'Each waiting row is judged by the rights that they then have.' },
  suspension: { says: 'Each waiting row is judged by the rights that they then have.' },
  deletion: { says: 'Each waiting row is judged by the rights that they then have.' },
  erasure: { says: 'Their batches go, and their details are blanked out of the rest.' },
};
