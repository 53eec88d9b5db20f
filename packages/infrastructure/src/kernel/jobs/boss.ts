import type { ConstructorOptions, PgBoss } from 'pg-boss';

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

export async function installQueue(url: string): Promise<void> {
  const boss = await createBoss({ connectionString: url, max: 1, schedule: false, supervise: false });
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
