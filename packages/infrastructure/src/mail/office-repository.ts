import type { BounceRepository, PostOffice } from '@guildhall/application/mail';
import type { Instant } from '@guildhall/domain/kernel';
import { and, eq, lte, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { inText, tableRepository } from '../kernel/repository/index.ts';
import { isUnderWay } from './repository.ts';
import { bounces, messages, paces, servers } from './tables.ts';

export function serverRepository(database: Database): PostOffice['servers'] {
  return tableRepository(database, servers, { entity: 'mail server' });
}

export function paceRepository(database: Database): PostOffice['paces'] {
  return tableRepository(database, paces, { entity: 'pace' }, ({ db }) => ({
    hold: async () => void (await db.execute(sql`select pg_advisory_xact_lock(hashtext('mail pace'))`)),
  }));
}

export function bulkRepository(database: Database): PostOffice['bulk'] {
  const table = tableRepository(database, messages, { entity: 'message' }, ({ db }) => ({
    due: (now: Instant, limit: number) =>
      db
        .select()
        .from(messages)
        .where(and(isUnderWay, eq(messages.bulk, true), lte(messages.dueAt, now)))
        .orderBy(messages.dueAt, messages.id)
        .limit(limit)
        .execute(),
  }));
  return { due: table.due, updateMany: (all) => table.updateMany(all.map((each) => ({ bulk: false, ...each }))) };
}

export function bounceRepository(database: Database): BounceRepository {
  return tableRepository(database, bounces, { entity: 'bounce', freeText: ['lastError'] }, ({ pager, rowsWhere }) => ({
    list: pager<Parameters<BounceRepository['list']>[0]>({
      search: inText(bounces.address),
      sorts: { lastAt: bounces.lastAt, address: bounces.address },
    }),
    ofAddresses: rowsWhere((addresses) => sql`${bounces.address} in (select unnest(${addresses}::text[]))`),
  }));
}
