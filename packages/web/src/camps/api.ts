import {
  camp,
  campChanges,
  campQuery,
  directoryQuery,
  listing,
  newCamp,
  newLead,
  newName,
} from '@guildhall/application/contracts/camps';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, anyone, api, historyApi, members } from '../kernel/index.ts';
import type { CampsAccess, Services } from './access.ts';

export function campsApi({ camps, audit }: Services, access: CampsAccess): ApiRoute[] {
  return [
    api('GET /camp-listings', {
      name: 'directory',
      summary: 'List the public directory of camps',
      access: anyone,
      query: directoryQuery,
      response: pageSchema(listing),
      handle: ({ query }) => camps.directory(query),
    }),
    api('GET /camp-listings/:id', {
      name: 'getListing',
      summary: 'Read what is public of a camp',
      access: anyone,
      response: listing,
      handle: ({ params }) => camps.getListing(params.id),
    }),
    api('GET /camps', {
      name: 'list',
      summary: 'List the camps that you lead or oversee',
      access: members,
      query: campQuery,
      response: pageSchema(camp),
      handle: ({ actor, query }) => camps.seenBy(actor).list(query),
    }),
    api('POST /camps', {
      name: 'register',
      summary: 'Register a camp, with yourself as its lead',
      access: members,
      body: newCamp,
      response: camp,
      status: 201,
      handle: ({ actor, body }) => camps.register(actor.id, actor.id, body),
    }),
    api('GET /camps/:id', {
      name: 'get',
      summary: 'Read a camp with its private details',
      access: access.camp.manage,
      response: camp,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /camps/:id', {
      name: 'update',
      summary: 'Change or rename a camp',
      access: access.camp.manage,
      body: campChanges,
      response: camp,
      handle: ({ actor, subject, body }) => camps.update(actor.id, subject.id, body),
    }),
    api('PUT /camps/:id/name', {
      name: 'rename',
      summary: 'Rename a camp, even after the name lock',
      access: access.camp.oversee,
      body: newName,
      response: camp,
      handle: ({ actor, subject, body }) => camps.rename(actor.id, subject.id, body),
    }),
    api('DELETE /camps/:id', {
      name: 'delete',
      summary: 'Delete a camp that is not in the directory, with its seasons',
      access: access.camp.oversee,
      handle: ({ actor, subject }) => camps.delete(actor.id, subject.id),
    }),
    api('POST /camps/:id/leads', {
      name: 'addLead',
      summary: 'Add a lead',
      access: access.camp.manage,
      body: newLead,
      response: camp,
      handle: ({ actor, subject, body }) => camps.addLead(actor.id, subject.id, body),
    }),
    api('DELETE /camps/:id/leads/:personId', {
      name: 'removeLead',
      summary: 'Remove a lead, or step down',
      access: access.camp.manage,
      response: camp,
      handle: ({ actor, subject, params }) => camps.removeLead(actor.id, subject.id, params.personId),
    }),
    historyApi(audit, '/camps/:id', 'a camp and its seasons', access.camp.manage),
  ];
}
