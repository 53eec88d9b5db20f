import { AsyncResource } from 'node:async_hooks';
import type { ImportRepository, SpreadsheetsPorts } from '@guildhall/application/spreadsheets';
import type { Id } from '@guildhall/domain/kernel';
import type { Kind } from '@guildhall/domain/spreadsheets';
import { and, eq, inArray, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { imports, uploads } from './tables.ts';

export function importRepository(database: Database): ImportRepository {
  const options = { entity: 'import', freeText: ['fileName', 'failure'] };
  return tableRepository(database, imports, options, ({ db, rowsWhere }) => ({
    unfinished: () =>
      db
        .select()
        .from(imports)
        .where(inArray(imports.state, ['uploaded', 'running']))
        .execute(),
    startedBy: rowsWhere((id) => eq(imports.creatorId, id)),
    async takeTurn(kind: Kind) {
      const [lock] = await db.execute<{ taken: boolean }>(
        sql`select pg_try_advisory_xact_lock(hashtext('spreadsheets'), hashtext(${kind})) as taken`,
      );
      return lock?.taken === true;
    },
  }));
}

export function uploadRepository(database: Database): SpreadsheetsPorts['uploads'] {
  return tableRepository(database, uploads, { entity: 'upload' });
}

export function progressReporter(database: Database): SpreadsheetsPorts['reportProgress'] {
  const { report } = tableRepository(database, imports, { entity: 'import' }, ({ db }) => ({
    // The version stays, since the import's own transaction is going to save the row.
    report: (id: Id, percent: number) =>
      db
        .update(imports)
        .set({ percent })
        .where(and(eq(imports.id, id), eq(imports.state, 'running')))
        .execute(),
  }));
  // Bound here, where no unit of work is under way, it uses a connection of its own whoever calls it. Nobody waits for
  // it, because the pool may have none to spare, and an import must not fail for the sake of its progress bar.
  return AsyncResource.bind((id: Id, percent: number) => void report(id, percent).catch(() => {}));
}
