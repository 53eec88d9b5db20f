import type { TransactionSql } from 'postgres';
import { OperatorError } from '../operator-error.ts';
import { openClient } from './client.ts';
import { expectRoute } from './route.ts';

/** Runs one transaction on a connection of its own, with no time limit, and says plainly if the server will not do. */
export async function inOwnTransaction<Result>(
  url: string,
  mode: string,
  work: (sql: TransactionSql) => Promise<Result>,
): Promise<Result> {
  const client = openClient(await expectRoute(url), { max: 1 });
  try {
    const [server] = await client`
      select current_setting('server_version_num')::int as version, current_setting('server_encoding') as encoding,
        exists (select from pg_catalog.pg_collation where collname = 'und-x-icu') as icu`;
    if (server?.version < 150_000 || server?.encoding !== 'UTF8' || !server.icu) {
      throw new OperatorError('Guildhall needs PostgreSQL 15 or later, built with ICU, and a database in UTF8.');
    }
    return (await client.begin(mode, work)) as Result;
  } finally {
    await client.end({ timeout: 1 });
  }
}

/** For changes to the schema: instances that start together take turns. */
export function exclusively<Result>(url: string, work: (sql: TransactionSql) => Promise<Result>): Promise<Result> {
  return inOwnTransaction(url, '', async (sql) => {
    await sql`select pg_advisory_xact_lock(hashtext('guildhall migrations'))`;
    return work(sql);
  });
}
