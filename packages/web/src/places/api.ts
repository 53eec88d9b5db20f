import {
  choiceQuery,
  newPlace,
  place,
  placeChanges,
  placeChoice,
  placeQuery,
} from '@guildhall/application/contracts/places';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, anyone, api, historyApi } from '../kernel/index.ts';
import type { PlacesAccess, Services } from './access.ts';

export function placesApi({ places, audit }: Services, access: PlacesAccess): ApiRoute[] {
  return [
    api('GET /places', {
      name: 'list',
      summary: 'List the countries, or the places directly in another',
      access: access.list,
      query: placeQuery,
      response: pageSchema(place),
      handle: ({ query }) => places.list(query),
    }),
    api('GET /place-choices', {
      name: 'choices',
      summary: 'List all the countries, regions or districts that a new address may name',
      access: anyone,
      query: choiceQuery,
      response: pageSchema(placeChoice),
      async handle({ query }) {
        const rows = await places.choices(query);
        return { total: rows.length, rows };
      },
    }),
    api('POST /places', {
      name: 'create',
      summary: 'Add a country, a region or a district',
      access: access.add,
      body: newPlace,
      response: place,
      status: 201,
      handle: ({ actor, body }) => places.create(actor.id, body),
    }),
    api('GET /places/:code', {
      name: 'get',
      summary: 'Read a place',
      access: access.see,
      response: place,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /places/:code', {
      name: 'update',
      summary: 'Change a place',
      access: access.change,
      body: placeChanges,
      response: place,
      handle: ({ actor, subject, body }) => places.update(actor.id, subject.code, body),
    }),
    api('DELETE /places/:code', {
      name: 'delete',
      summary: 'Delete a place, until it is restored',
      access: access.change,
      handle: async ({ actor, subject }) => void (await places.delete(actor.id, subject.code)),
    }),
    api('POST /places/:code/restore', {
      name: 'restore',
      summary: 'Restore a deleted place',
      access: access.change,
      response: place,
      handle: ({ actor, subject }) => places.restore(actor.id, subject.code),
    }),
    historyApi(audit, '/places/:code', 'a place', access.see),
  ];
}
