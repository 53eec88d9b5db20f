import { mergeInput, suggestion, suggestionQuery, twoPeople } from '@guildhall/application/contracts/duplicates';
import { field, pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, readerFor } from '../kernel/index.ts';
import { mergers, type Services } from './access.ts';
import { previewFor, wordedPreview } from './wording.ts';

export function duplicatesApi(services: Services): ApiRoute[] {
  const { duplicates } = services;
  return [
    api('GET /duplicates', {
      name: 'suggest',
      summary: 'List the pairs of records that may be one person',
      access: mergers,
      query: suggestionQuery,
      response: pageSchema(suggestion),
      handle: ({ query }) => duplicates.suggest(query),
    }),
    api('POST /duplicates/dismissals', {
      name: 'dismiss',
      summary: 'Say that two records are two people',
      access: mergers,
      body: twoPeople,
      handle: ({ actor, body }) => duplicates.dismiss(actor.id, body),
    }),
    api('POST /merges/preview', {
      name: 'preview',
      summary: 'Show where two records differ, and what stops their merge',
      access: mergers,
      query: suggestionQuery.pick({ language: true }),
      body: twoPeople,
      response: wordedPreview,
      handle: ({ actor, query, body }) => previewFor(actor, readerFor(query.language, 'UTC'), services, body),
    }),
    api('POST /merges', {
      name: 'merge',
      summary: 'Merge a duplicate into the record to keep. It cannot be undone',
      access: mergers,
      body: mergeInput,
      response: z.object({ survivorId: field.id }),
      handle: async ({ actor, body }) => ({ survivorId: await duplicates.merge(actor.id, body) }),
    }),
  ];
}
