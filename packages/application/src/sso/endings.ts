import type { Endings } from '../kernel/index.ts';
import { release } from './connections.ts';
import type { Dependencies } from './dependencies.ts';

export const ssoEndings: Endings<Dependencies> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'A connection carries no rights of its own, so it stays.' },
  restriction: { says: 'They sign in as before.' },
  suspension: { says: 'Judged at use: the provider signs no suspended person in.' },
  deletion: {
    says: 'Their connection is removed.',
    handle: (dependencies, { personId }) => release(dependencies, personId),
  },
  erasure: { says: 'Their connection went with the deletion.' },
};
