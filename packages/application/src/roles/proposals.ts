import type { Id } from '@guildhall/domain/kernel';
import { grant, type Proposal } from '@guildhall/domain/roles';
import { proposalQuery, type RolesService, roleSchemas } from '../contracts/roles.ts';
import { type ActorId, byCode, pageFrom, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { ProposalRepository } from './ports.ts';

export interface Proposals
  extends Pick<RolesService, 'propose' | 'listProposals' | `${'get' | 'approve' | 'decline'}Proposal`> {
  /** Those that the person made, or that are for them. */
  involving(personId: Id): Promise<readonly Proposal[]>;
}

const topicOf = ({ id }: Proposal): string => `roleProposal:${id}`;

/** Grants that wait for a second person. Who needs one, and who may be one, is for the policy to say. */
export function proposalUseCases(
  dependencies: Dependencies,
  roles: Pick<RolesService, 'grant' | 'holders'>,
): Proposals {
  const { proposals, audit, notifications, people, clock, newId, unitOfWork } = dependencies;
  const all = async (): Promise<readonly Proposal[]> => (await proposals?.all()) ?? [];

  function stored(): ProposalRepository {
    if (!proposals) throw new TypeError('The roles service was made without the `proposals` port');
    return proposals;
  }

  /** Of two who decide at once, one finds it gone. */
  async function settle(actorId: ActorId, id: Id, outcome: 'approved' | 'declined'): Promise<Proposal> {
    const proposal = await stored().purge(id);
    const message = { key: `role.notice.${outcome}`, params: { name: { person: proposal.personId } } };
    await notifications?.resolve(topicOf(proposal));
    await notifications?.notify({
      actorId,
      recipientIds: [proposal.proposerId],
      kind: 'decisions',
      message,
      path: '/roles',
    });
    return proposal;
  }

  return {
    getProposal: async (id) => stored().get(id),
    involving: async (id) => (await all()).filter(({ personId, proposerId }) => id === personId || id === proposerId),
    listProposals: async (query = {}) =>
      pageFrom(await all(), parse(proposalQuery, query), {
        text: ({ role }) => role,
        sorts: { createdAt: byCode(({ createdAt }) => createdAt) },
      }),

    propose: (actorId, input) =>
      unitOfWork(async () => {
        const {
          personId,
          role,
          startsAt = null,
          endsAt = null,
          reason = null,
        } = parse(roleSchemas(dependencies.offered?.allRoles).newAssignment, input);
        const [id, createdAt] = [newId(), clock.now()];
        await people.expectActive([personId], 'personId');
        // A term that could never be granted is refused now, while its author can mend it.
        grant(id, { personId, role, startsAt: startsAt ?? createdAt, endsAt });
        const proposal = await stored().insert({
          id,
          personId,
          role,
          startsAt,
          endsAt,
          reason,
          proposerId: actorId,
          createdAt,
        });
        await audit.record({ actorId, action: 'person.roleProposed', subjectId: personId, facts: { role }, reason });
        await notifications?.notify({
          actorId,
          recipientIds: (await roles.holders(['Admin', 'Board', 'PeopleAdmin'])).filter((each) => each !== personId),
          kind: 'requests',
          message: { key: 'role.notice.proposed', params: { name: { person: personId } } },
          path: '/roles',
          topic: topicOf(proposal),
        });
        return proposal;
      }),

    approveProposal: (actorId, id) =>
      unitOfWork(async () => {
        const { personId, role, startsAt, endsAt, reason } = await settle(actorId, id, 'approved');
        return roles.grant(actorId, { personId, role, startsAt: startsAt ?? undefined, endsAt, reason });
      }),

    declineProposal: (actorId, id) =>
      unitOfWork(async () => {
        const { personId, role } = await settle(actorId, id, 'declined');
        await audit.record({ actorId, action: 'person.roleProposalDropped', subjectId: personId, facts: { role } });
      }),
  };
}
