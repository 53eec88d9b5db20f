import { client, clientChanges, clientQuery, newClient } from '@guildhall/application/contracts/clients';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi } from '../kernel/index.ts';
import type { ClientsAccess, Services } from './access.ts';

export function clientsApi({ clients, audit }: Services, access: ClientsAccess): ApiRoute[] {
  return [
    api('GET /clients', {
      name: 'list',
      summary: 'List customers, sponsors and suppliers',
      access: access.list,
      query: clientQuery,
      response: pageSchema(client),
      handle: ({ query }) => clients.list(query),
    }),
    api('POST /clients', {
      name: 'create',
      summary: 'Add a client',
      access: access.add,
      body: newClient,
      response: client,
      status: 201,
      handle: ({ actor, body }) => clients.create(actor.id, body),
    }),
    api('GET /clients/:id', {
      name: 'get',
      summary: 'Read a client',
      access: access.see,
      response: client,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /clients/:id', {
      name: 'update',
      summary: 'Change a client',
      access: access.change,
      body: clientChanges,
      response: client,
      handle: ({ actor, subject, body }) => clients.update(actor.id, subject.id, body),
    }),
    api('DELETE /clients/:id', {
      name: 'delete',
      summary: 'Delete a client, until it is restored',
      access: access.change,
      handle: async ({ actor, subject }) => void (await clients.delete(actor.id, subject.id)),
    }),
    api('POST /clients/:id/restore', {
      name: 'restore',
      summary: 'Restore a deleted client',
      access: access.change,
      response: client,
      handle: ({ actor, subject }) => clients.restore(actor.id, subject.id),
    }),
    api('POST /clients/:id/purge', {
      name: 'purge',
      summary: 'Remove for good a client that nothing refers to',
      access: access.purge,
      handle: ({ actor, subject }) => clients.purge(actor.id, subject.id),
    }),
    historyApi(audit, '/clients/:id', 'a client', access.see),
  ];
}
