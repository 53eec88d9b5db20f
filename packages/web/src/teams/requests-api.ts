import {
  decision,
  joinRequest,
  joinRequestQuery,
  joinRequestWithHistory,
  newJoinRequest,
} from '@guildhall/application/contracts/teams';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, members } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

export function requestsApi({ teams }: Services, access: TeamsAccess): ApiRoute[] {
  return [
    api('POST /teams/:id/join-requests', {
      name: 'requestToJoin',
      summary: 'Ask to join a team',
      access: access.see,
      body: newJoinRequest,
      response: joinRequest,
      status: 201,
      handle: ({ actor, subject, body }) => teams.requestToJoin(actor.id, subject.id, body),
    }),
    api('GET /join-requests', {
      name: 'listRequests',
      summary: 'List your own requests and those to the teams that you manage',
      access: members,
      query: joinRequestQuery,
      response: pageSchema(joinRequest),
      handle: ({ actor, query }) => teams.seenBy(actor).listRequests(query),
    }),
    api('GET /join-requests/:id', {
      name: 'getRequest',
      summary: 'Read a request with its history',
      access: access.seeRequest,
      response: joinRequestWithHistory,
      handle: async ({ subject }) => subject,
    }),
    api('POST /join-requests/:id/approve', {
      name: 'approveRequest',
      summary: 'Approve a request, which makes the person a member',
      access: access.decideRequest,
      body: decision,
      response: joinRequest,
      handle: ({ actor, subject, body }) => teams.approveRequest(actor.id, subject.id, body),
    }),
    api('POST /join-requests/:id/reject', {
      name: 'rejectRequest',
      summary: 'Reject a request',
      access: access.decideRequest,
      body: decision,
      response: joinRequest,
      handle: ({ actor, subject, body }) => teams.rejectRequest(actor.id, subject.id, body),
    }),
    api('POST /join-requests/:id/withdraw', {
      name: 'withdrawRequest',
      summary: 'Withdraw your own request',
      access: access.withdrawRequest,
      response: joinRequest,
      handle: ({ actor, subject }) => teams.withdrawRequest(actor.id, subject.id),
    }),
  ];
}
