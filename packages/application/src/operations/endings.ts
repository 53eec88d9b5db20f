import type { Endings } from '../kernel/index.ts';

const nothing = { says: 'Nothing here belongs to a person or a team.' };

export const operationsEndings: Endings<undefined> = {
  leftTeam: nothing,
  teamDeleted: nothing,
  roleEnded: nothing,
  restriction: nothing,
  suspension: nothing,
  deletion: nothing,
  erasure: { says: 'They stay in older backups until those are removed, which by default takes two weeks.' },
};
