import { sql } from 'drizzle-orm';
import type { Database } from '../database/database.ts';
import { jobsSchema } from './boss.ts';

/** The jobs that ran out of tries, and have not succeeded since. The queue remembers a day. */
export async function failedJobs(database: Database): Promise<string[]> {
  const rows = await database
    .builderFor(jobsSchema)
    .select({ name: sql<string>`data ->> 'name'` })
    .from(sql`${sql.identifier(jobsSchema)}.job`)
    .where(sql`state in ('failed', 'completed') and data ? 'name'`)
    .groupBy(sql`1`)
    .having(sql`max(completed_on) filter (where state = 'failed') = max(completed_on)`)
    .orderBy(sql`1`);
  return rows.map(({ name }) => name);
}
