import type { Endings } from '../kernel/index.ts';

export const registerEndings: Endings<void> = {
  leftTeam: { says: 'Who reads a field is judged at each view.' },
  teamDeleted: { says: 'Who reads a field is judged at each view.' },
  roleEnded: { says: 'Who reads a field is judged at each view.' },
  restriction: { says: 'Their entry stays as it is.' },
  suspension: { says: 'Their entry stays as it is.' },
  deletion: { says: 'Their entry and member number are kept for a restore.' },
  erasure: { says: 'Their entry and the notes about them are removed, and their details are blanked out of the rest.' },
};
