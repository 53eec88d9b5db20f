import type { Endings } from '../kernel/index.ts';

const stays = { says: 'What they wrote stays. What they may read and edit is judged on each request.' };

export const newsEndings: Endings<undefined> = {
  leftTeam: stays,
  teamDeleted: { says: "Its news leaves its members' pages, and is not mailed, until it is restored." },
  roleEnded: stays,
  restriction: stays,
  suspension: stays,
  deletion: stays,
  erasure: { says: "What they wrote is the organisation's and stays, with their details blanked out." },
};
