import type { Endings } from '../kernel/index.ts';

const atUse = { says: 'Who reads resources, who edits, and who is named as a coordinator are judged on each request.' };

export const teampagesEndings: Endings<undefined> = {
  leftTeam: atUse,
  teamDeleted: { says: 'Its page is shown to nobody until it is restored.' },
  roleEnded: atUse,
  restriction: atUse,
  suspension: atUse,
  deletion: atUse,
  erasure: { says: 'Their details are blanked out of pages and links.' },
};
