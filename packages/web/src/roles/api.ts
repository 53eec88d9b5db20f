import { ending } from '@guildhall/application/contracts/roles';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, allow, api, fresh } from '../kernel/index.ts';
import type { RolesAccess, Services } from './access.ts';

export function rolesApi({ people, roles }: Services, access: RolesAccess): ApiRoute[] {
  const { role, assignment, assignmentQuery, newAssignment } = access.schemas;
  return [
    api('GET /role-assignments', {
      name: 'list',
      summary: 'List past, present and future role assignments',
      access: access.manage,
      query: assignmentQuery,
      response: pageSchema(assignment),
      handle: ({ query }) => roles.list(query),
    }),
    api('POST /role-assignments', {
      name: 'grant',
      summary: 'Give someone a role',
      access: fresh(access.manage),
      body: newAssignment,
      response: assignment,
      status: 201,
      handle: ({ actor, body }) =>
        people.holding(body.personId, async () => {
          allow(await access.allowGrant(actor, body), 'role.needsSecondPerson');
          return roles.grant(actor.id, body);
        }),
    }),
    api('POST /role-assignments/:id/end', {
      name: 'end',
      summary: 'End an assignment now',
      access: access.end,
      body: ending,
      response: assignment,
      handle: ({ actor, subject, body }) => roles.end(actor.id, subject.id, body),
    }),
    api('GET /people/:id/roles', {
      name: 'heldBy',
      summary: 'Name the roles that someone holds now',
      access: access.seeHolder,
      response: z.object({ roles: z.array(role).readonly() }),
      handle: async ({ subject }) => ({ roles: await roles.heldBy(subject.id) }),
    }),
  ];
}
