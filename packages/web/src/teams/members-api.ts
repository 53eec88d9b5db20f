import { member, memberChanges, memberQuery, newMember } from '@guildhall/application/contracts/teams';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api } from '../kernel/index.ts';
import type { Services, TeamsAccess } from './access.ts';

export function membersApi({ teams }: Services, access: TeamsAccess): ApiRoute[] {
  return [
    api('GET /teams/:id/members', {
      name: 'members',
      summary: "List a team's members, with their names",
      access: access.see,
      query: memberQuery,
      response: pageSchema(member),
      handle: ({ actor, subject, query }) => teams.seenBy(actor).members(subject.id, query),
    }),
    api('POST /teams/:id/join', {
      name: 'join',
      summary: 'Join an open team',
      access: access.see,
      response: member,
      handle: ({ actor, subject }) => teams.join(actor.id, subject.id),
    }),
    api('POST /teams/:id/members', {
      name: 'addMember',
      summary: 'Add someone to a team',
      access: access.manage,
      body: newMember,
      response: member,
      status: 201,
      handle: ({ actor, subject, body }) => teams.addMember(actor.id, subject.id, body),
    }),
    api('PATCH /teams/:id/members/:personId', {
      name: 'changeMember',
      summary: 'Make someone a coordinator, or a plain member again',
      access: access.manage,
      body: memberChanges,
      response: member,
      handle: ({ actor, subject, params, body }) => teams.changeMember(actor.id, subject.id, params.personId, body),
    }),
    api('DELETE /teams/:id/members/:personId', {
      name: 'removeMember',
      summary: 'Leave a team, or remove someone from it',
      access: access.removeMember,
      handle: ({ actor, subject, params }) => teams.removeMember(actor.id, subject.id, params.personId),
    }),
  ];
}
