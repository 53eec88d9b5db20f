import type { Batch, BatchRow } from '@guildhall/domain/batches';
import { ExpectedError, type Id, InvalidInput, NotFound, type Phrase, secondsAfter } from '@guildhall/domain/kernel';
import { type BatchesService, newBatch, skippedQuery } from '../contracts/batches.ts';
import { heedEndings, type JobType, type Kernel, parse, Unavailable } from '../kernel/index.ts';
import { batchesEndings } from './endings.ts';
import type { BatchesPorts } from './ports.ts';

interface Dependencies extends Kernel, BatchesPorts {
  /** Does the action to one record as its maker, or throws why it may not. */
  perform(batch: Batch, recordId: Id): Promise<unknown>;
}

const runBatch: JobType<{ id: Id }> = { name: 'run-batch' };
const rowsInPart = 500;
const keptForSeconds: number = 7 * 24 * 60 * 60;

function causeOf(error: ExpectedError): Phrase {
  if (error instanceof NotFound) return { key: 'batch.gone' };
  const { code, params } = (error instanceof InvalidInput && error.issues[0]) || error;
  return { key: code, params };
}

export function createBatchesService({
  batches,
  rows,
  perform,
  clock,
  events,
  jobs,
  newId,
  unitOfWork,
}: Dependencies): BatchesService {
  heedEndings(events, batchesEndings, undefined);

  /** The lock makes two workers take turns, so that the second finds the row settled. */
  const settle = (id: number, outcome: (row: BatchRow) => Promise<Pick<BatchRow, 'state' | 'cause'>>): Promise<void> =>
    unitOfWork(async () => {
      const row = await rows.lock(id);
      if (row.state === 'waiting') await rows.update({ ...row, ...(await outcome(row)) });
    });

  async function attempt(batch: Batch, { id }: BatchRow): Promise<void> {
    try {
      await settle(id, async ({ recordId }) => {
        await perform(batch, recordId);
        return { state: 'done', cause: null };
      });
    } catch (error) {
      // The queue tries again, from this row.
      if (!(error instanceof ExpectedError) || error instanceof Unavailable) throw error;
      await settle(id, async () => ({ state: 'skipped', cause: causeOf(error) }));
    }
  }

  /** Says whether there may be more. A job takes a part, so that other jobs get their turn. */
  async function runPart(id: Id): Promise<boolean> {
    const batch = await batches.find(id);
    if (!batch) return false;
    const next = await rows.list({
      ...parse(skippedQuery, { limit: rowsInPart, countUpTo: 1 }),
      batchId: id,
      state: 'waiting',
    });
    for (const row of next.rows) await attempt(batch, row);
    return next.rows.length === rowsInPart;
  }

  const service: BatchesService = {
    start: (creatorId, input) =>
      unitOfWork(async () => {
        const { ids, ...asked } = parse(newBatch, input);
        const { id } = await batches.insert({ id: newId(), creatorId, ...asked, createdAt: clock.now() });
        await rows.insertMany(
          [...new Set(ids)].map((recordId) => ({ batchId: id, recordId, state: 'waiting', cause: null })),
        );
        await jobs.enqueue(runBatch, [{ id }]);
        return service.get(id);
      }),

    async get(id) {
      const [batch, counts] = [await batches.get(id), await rows.countsOf(id)];
      return {
        ...batch,
        waiting: 0,
        done: 0,
        skipped: 0,
        ...Object.fromEntries(counts.map(({ state, count }) => [state, count])),
      };
    },

    skipped: async (batchId, query = {}) => rows.list({ ...parse(skippedQuery, query), batchId, state: 'skipped' }),

    async run(id) {
      while (await runPart(id));
    },

    async sweep() {
      const oldest = secondsAfter(clock.now(), -keptForSeconds);
      for (const { id, createdAt } of await batches.all()) {
        if (createdAt <= oldest) await batches.purge(id);
        else if ((await service.get(id)).waiting > 0) await jobs.enqueue(runBatch, [{ id }]);
      }
    },

    exportPersonalData: async (personId) => ({ batches: await batches.madeBy(personId) }),

    async erasePersonalData({ personId, terms }) {
      for (const { id } of await batches.madeBy(personId)) await batches.purge(id);
      for (const table of [batches, rows]) await table.mask(terms);
    },
  };

  jobs.handle(runBatch, async ({ id }) => (await runPart(id)) && jobs.enqueue(runBatch, [{ id }]));
  jobs.every('batches-sweep', 15, service.sweep);
  return service;
}
