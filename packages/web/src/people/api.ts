import { auditEntry, historyQuery } from '@guildhall/application/contracts/audit';
import {
  household,
  type Person,
  personChanges,
  staffEntry,
  suspension,
  visiblePerson,
} from '@guildhall/application/contracts/people';
import { field, pageSchema } from '@guildhall/application/kernel';
import type { Actor, Id } from '@guildhall/domain/kernel';
import { type ApiRoute, api, members } from '../kernel/index.ts';
import type { PeopleAccess, Services } from './access.ts';
import { directoryFor, directoryQuery } from './directory.ts';

export function peopleApi(services: Services, access: PeopleAccess): ApiRoute[] {
  const { people, audit } = services;
  const shown = async (actor: Actor, saved: Promise<{ readonly id: Id }>) => access.show(actor, (await saved).id);
  return [
    api('GET /people', {
      name: 'list',
      summary: 'Search the directory by name, email, city, member number and searchable fields, and filter it',
      access: members,
      query: directoryQuery.extend({
        where: field
          .line(2000)
          .optional()
          .describe('Values for the conditions of `GET /conditions`, as a query string: `tag=driver&signedIn=never`.'),
      }),
      response: pageSchema(visiblePerson),
      handle: ({ actor, query: { where, ...query } }) =>
        directoryFor(services, access, actor, Object.fromEntries(new URLSearchParams(where))).page(query),
    }),
    api('POST /people', {
      name: 'create',
      summary: 'Add a person, who has no account until they set a password',
      access: access.manage,
      body: staffEntry,
      response: visiblePerson,
      status: 201,
      handle: ({ actor, body }) =>
        shown(
          actor,
          people.enrol(actor.id, [body]).then(([added]) => added as Person),
        ),
    }),
    api('GET /people/:id', {
      name: 'get',
      summary: 'Read a person',
      access: access.see,
      response: visiblePerson,
      handle: ({ actor, subject }) => access.show(actor, subject.id),
    }),
    api('PATCH /people/:id', {
      name: 'update',
      summary: 'Change a profile',
      access: access.edit,
      body: personChanges,
      response: visiblePerson,
      handle: ({ actor, subject, body }) => shown(actor, access.update(actor, subject, body)),
    }),
    api('PUT /people/:id/household', {
      name: 'setHousehold',
      summary: 'Say where the mail of someone with no address goes',
      access: access.moderate,
      body: household,
      response: visiblePerson,
      handle: ({ actor, subject, body }) =>
        shown(actor, people.setHousehold(actor.id, subject.id, body.householdEmail)),
    }),
    api('POST /people/:id/suspend', {
      name: 'suspend',
      summary: 'Suspend a person, which ends all their access',
      access: access.moderate,
      body: suspension,
      response: visiblePerson,
      handle: ({ actor, subject, body }) => shown(actor, people.suspend(actor.id, subject.id, body)),
    }),
    api('POST /people/:id/reinstate', {
      name: 'reinstate',
      summary: 'Lift a suspension',
      access: access.moderate,
      response: visiblePerson,
      handle: ({ actor, subject }) => shown(actor, people.reinstate(actor.id, subject.id)),
    }),
    api('DELETE /people/:id', {
      name: 'delete',
      summary: 'Delete a person, in a way that can be undone',
      access: access.moderate,
      handle: async ({ actor, subject }) => void (await people.delete(actor.id, subject.id)),
    }),
    api('POST /people/:id/restore', {
      name: 'restore',
      summary: 'Bring back a deleted person',
      access: access.moderate,
      response: visiblePerson,
      handle: ({ actor, subject }) => shown(actor, people.restore(actor.id, subject.id)),
    }),
    api('GET /people/:id/history', {
      name: 'history',
      summary: 'List what has happened to a person',
      access: access.seeHistory,
      query: historyQuery,
      response: pageSchema(auditEntry),
      async handle({ actor, subject, query }) {
        // The history has the same details, so reading it counts as a view of them.
        await access.show(actor, subject.id);
        return audit.list({ ...query, subjectId: subject.id });
      },
    }),
  ];
}
