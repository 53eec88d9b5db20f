import type { RolesService } from '../contracts/roles.ts';
import type { Endings } from '../kernel/index.ts';

export const rolesEndings: Endings<Pick<RolesService, 'expectNotLastAdmin'>> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: { says: 'The term stays on record. Which roles are in force is judged by the clock.' },
  restriction: { says: 'Their roles are kept, and count for nothing until they sign.' },
  suspension: {
    says: 'The last Admin is refused. Roles are kept for their return.',
    handle: ({ expectNotLastAdmin }, { personId }) => expectNotLastAdmin(personId),
  },
  deletion: {
    says: 'The last Admin is refused. Roles are kept for their return.',
    handle: ({ expectNotLastAdmin }, { personId }) => expectNotLastAdmin(personId),
  },
  erasure: { says: 'Their roles end.' },
};
