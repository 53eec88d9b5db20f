import { proposalQuery } from '@guildhall/application/contracts/roles';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api } from '../kernel/index.ts';
import type { RolesAccess, Services } from './access.ts';

export function proposalsApi({ roles }: Services, access: RolesAccess): ApiRoute[] {
  const { assignment, newAssignment, proposal } = access.schemas;
  return [
    api('GET /role-proposals', {
      name: 'listProposals',
      summary: 'List the grants that wait for a second person',
      access: access.manage,
      query: proposalQuery,
      response: pageSchema(proposal),
      handle: ({ query }) => roles.listProposals(query),
    }),
    api('POST /role-proposals', {
      name: 'propose',
      summary: 'Propose a grant, for a second person to approve',
      access: access.manage,
      body: newAssignment,
      response: proposal,
      status: 201,
      async handle({ actor, body }) {
        await access.allowGrant(actor, body);
        return roles.propose(actor.id, body);
      },
    }),
    api('POST /role-proposals/:id/approve', {
      name: 'approveProposal',
      summary: "Approve someone else's proposal, which grants the role",
      access: access.approve,
      response: assignment,
      handle: ({ actor, subject }) => roles.approveProposal(actor.id, subject.id),
    }),
    api('DELETE /role-proposals/:id', {
      name: 'declineProposal',
      summary: 'Decline or withdraw a proposal',
      access: access.decline,
      handle: ({ actor, subject }) => roles.declineProposal(actor.id, subject.id),
    }),
  ];
}
