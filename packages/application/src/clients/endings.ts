import type { Endings } from '../kernel/index.ts';

export const clientsEndings: Endings<void> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'Being responsible for a client gives no rights. Those are judged on each request.' },
  restriction: { says: 'They stay responsible for their clients, until someone else is named.' },
  suspension: { says: 'They stay responsible for their clients, until someone else is named.' },
  deletion: { says: 'They stay responsible for their clients, until someone else is named.' },
  erasure: { says: 'Their clients have nobody responsible, and their details are blanked out.' },
};
