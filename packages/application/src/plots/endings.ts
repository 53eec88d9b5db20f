import type { Endings } from '../kernel/index.ts';

const judged = { says: 'Who may draw is judged on each request. What they drew stays.' };

export const plotsEndings: Endings<undefined> = {
  leftTeam: judged,
  teamDeleted: { says: 'Its maps have no planning team until it is restored, or another is named.' },
  roleEnded: judged,
  restriction: judged,
  suspension: judged,
  deletion: judged,
  erasure: { says: 'What they drew stays, and their details are blanked out of zones and credits.' },
};
