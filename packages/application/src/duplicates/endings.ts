import type { Endings } from '../kernel/index.ts';

export const duplicatesEndings: Endings<void> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Who may merge is judged on each request.' },
  restriction: { says: 'They are still suggested.' },
  suspension: { says: 'They are still suggested, and a merge suspends the survivor.' },
  deletion: { says: 'They are no longer suggested.' },
  erasure: { says: 'What was said of their pairs goes.' },
};
