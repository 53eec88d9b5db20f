import type { ConstructorOptions, PgBoss } from 'pg-boss';
import { expectRoute } from '../database/route.ts';

/** pg-boss owns this schema and migrates it by itself. */
export const jobsSchema = 'jobs';

/** All jobs share one queue, so that a process can enqueue without knowing which handlers exist. */
export const queue = 'work';

export async function createBoss(options: ConstructorOptions): Promise<PgBoss> {
  const { PgBoss } = await import('pg-boss');
  return new PgBoss({
    schema: jobsSchema,
    application_name: 'guildhall-jobs',
    connectionTimeoutMillis: 3000,
    ...options,
  });
}

/** pg-boss has a driver of its own, which is told what ours found and not left to read `sslmode` differently. */
export async function connectBoss(address: string, options: ConstructorOptions): Promise<PgBoss> {
  const { url, tls } = await expectRoute(address);
  return createBoss({ connectionString: url, ssl: tls, ...options });
}

export async function installQueue(url: string): Promise<void> {
  const boss = await connectBoss(url, { max: 1, schedule: false, supervise: false });
  try {
    await boss.on('error', () => {}).start();
    await boss.createQueue(queue, {
      retryLimit: 5,
      retryDelay: 10,
      retryBackoff: true,
      deleteAfterSeconds: 24 * 60 * 60,
    });
  } finally {
    await boss.stop({ graceful: false });
  }
}
