import type { RolesService } from '../contracts/roles.ts';
import type { EndingPayloads, Endings } from '../kernel/index.ts';
import type { Proposals } from './proposals.ts';

type Context = Proposals & Pick<RolesService, 'expectNotLastAdmin'>;

async function dropTheirProposals(context: Context, { actorId, personId }: EndingPayloads['roleEnded']): Promise<void> {
  for (const { id, proposerId } of await context.involving(personId)) {
    if (proposerId === personId) await context.declineProposal(actorId, id);
  }
}

async function standAside(context: Context, { actorId, personId }: EndingPayloads['deletion']): Promise<void> {
  await context.expectNotLastAdmin(personId);
  for (const { id } of await context.involving(personId)) await context.declineProposal(actorId, id);
}

export const rolesEndings: Endings<Context> = {
  leftTeam: { says: 'Nothing here belongs to a team.' },
  teamDeleted: { says: 'Nothing here belongs to a team.' },
  roleEnded: {
    says: 'The term stays on record. Grants that they had proposed are dropped.',
    handle: dropTheirProposals,
  },
  restriction: { says: 'Their roles are kept, and count for nothing until they sign.' },
  suspension: {
    says: 'The last Admin is refused. Roles are kept, and proposals by or for them are dropped.',
    handle: standAside,
  },
  deletion: {
    says: 'The last Admin is refused. Roles are kept, and proposals by or for them are dropped.',
    handle: standAside,
  },
  erasure: { says: 'Their roles end, and their details are blanked out of proposals.' },
};
