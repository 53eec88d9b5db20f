import { batch, newBatch, skippedQuery, skippedRow } from '@guildhall/application/contracts/batches';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type ApiRoute, api, bulkBodyBytes, members } from '../kernel/index.ts';
import { type Offers, ownBatch, type Services, startAs } from './access.ts';

export function batchesApi(services: Services, offers: Offers): ApiRoute[] {
  return [
    api('GET /bulk-actions', {
      name: 'actions',
      summary: 'List the bulk actions that are open to you',
      access: members,
      response: z.object({
        rows: z.array(z.object({ list: z.string(), action: z.string(), needsValue: z.boolean() })),
      }),
      async handle({ actor }) {
        const open = (await offers.bulkActions())
          .filter((each) => 'run' in each)
          .filter(({ offeredTo }) => offeredTo(actor));
        return { rows: open.map(({ list, name, ask }) => ({ list, action: name, needsValue: ask !== undefined })) };
      },
    }),
    api('POST /batches', {
      name: 'start',
      summary: 'Start a bulk action',
      access: members,
      body: newBatch,
      uploadBytes: bulkBodyBytes,
      response: batch,
      status: 201,
      handle: ({ actor, body }) => startAs(services, offers, actor, body),
    }),
    api('GET /batches/:id', {
      name: 'get',
      summary: 'Read the progress of a bulk action of yours',
      access: ownBatch(services),
      response: batch,
      handle: async ({ subject }) => subject,
    }),
    api('GET /batches/:id/skipped', {
      name: 'skipped',
      summary: 'List the records that it skipped, and why',
      access: ownBatch(services),
      query: skippedQuery,
      response: pageSchema(skippedRow),
      handle: ({ subject, query }) => services.batches.skipped(subject.id, query),
    }),
  ];
}
