import type { Jobs } from '@guildhall/application/kernel';
import { DrizzleQueryError, sql } from 'drizzle-orm';
import type { Db, PgBoss } from 'pg-boss';
import type { Database } from '../database/database.ts';
import { connectBoss, createBoss, jobsSchema, queue } from './boss.ts';

interface Envelope {
  readonly name: string;
  readonly payload?: unknown;
}

export interface JobQueue extends Jobs {
  /** Makes this process a worker. Any process can enqueue without it. */
  start(): Promise<void>;
  /** Lets the jobs under way finish. */
  stop(): Promise<void>;
  /** Runs every recurring job once, now. */
  runRecurring(): Promise<void>;
}

export function createJobQueue(database: Database, url: string, onFault: (error: unknown) => void): JobQueue {
  const handlers = new Map<string, (payload: never) => Promise<unknown>>();
  const recurring = new Map<string, number>();
  let sender: Promise<{ boss: PgBoss; db: Db }> | undefined;
  let worker: PgBoss | undefined;

  // Its statements go through our own builder, and so into the unit of work under way.
  async function createSender(): Promise<{ boss: PgBoss; db: Db }> {
    const db = (await import('pg-boss')).fromDrizzle(database.builderFor(jobsSchema), sql);
    return { db, boss: await createBoss({ db, schedule: false, supervise: false, migrate: false }) };
  }

  async function run({ name, payload }: Envelope): Promise<void> {
    try {
      const handler = handlers.get(name);
      if (!handler) throw new Error(`Nothing handles the job ${name}`);
      await handler(payload as never);
    } catch (error) {
      onFault(error);
      // pg-boss stores what is thrown, and the real error could quote someone's details.
      throw new Error(`${name} failed; the log has the cause`);
    }
  }

  return {
    handle: (type, handler) => void handlers.set(type.name, handler),

    every(name, minutes, handler) {
      handlers.set(name, handler);
      recurring.set(name, minutes);
    },

    async enqueue({ name }, payloads, notBefore) {
      if (payloads.length === 0) return;
      sender ??= createSender();
      const { boss, db } = await sender;
      const jobs = payloads.map((payload) => ({ data: { name, payload }, startAfter: notBefore }));
      await boss.insert(queue, jobs, { db }).catch((error: unknown) => {
        throw error instanceof DrizzleQueryError ? error.cause : error;
      });
    },

    async start() {
      worker = await connectBoss(url, { max: 2, migrate: false });
      await worker.on('error', onFault).start();
      for (const [name, minutes] of recurring) {
        await worker.schedule(
          queue,
          minutes === 60 ? '0 * * * *' : `*/${minutes} * * * *`,
          { name },
          { key: name, retryLimit: 0 },
        );
      }
      // Three loops, so that a long import or a slow mail server does not hold up everything else.
      const options = { localConcurrency: 3, batchSize: 3, burstWhenBatchFull: true, pollingIntervalSeconds: 1 };
      await worker.work<Envelope>(queue, options, async (jobs) => {
        const failure = (await Promise.allSettled(jobs.map(({ data }) => run(data)))).find(
          (each) => each.status === 'rejected',
        );
        if (failure) throw failure.reason;
      });
    },

    stop: async () => worker?.stop({ timeout: 15_000 }),

    async runRecurring() {
      for (const name of recurring.keys()) await handlers.get(name)?.(undefined as never);
    },
  };
}
