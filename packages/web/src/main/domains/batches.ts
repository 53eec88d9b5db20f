import { batchesMerge, createBatchesService } from '@guildhall/application/batches';
import { batchesPorts } from '@guildhall/infrastructure/batches';
import { batchesModule, offeredAction } from '../../batches/index.ts';
import { defineDomain } from '../domain.ts';

export const batches = defineDomain({
  name: 'batches',
  ports: batchesPorts,
  service: (given, { contributions }) =>
    createBatchesService({
      ...given,
      async perform(batch, recordId) {
        const actor = await contributions.actorOf(batch.creatorId);
        return offeredAction(await contributions.bulkActions(), actor, batch).run(actor, recordId, batch.value);
      },
    }),
  merge: batchesMerge,
  web: batchesModule,
});
