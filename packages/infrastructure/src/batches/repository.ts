import type { BatchRepository, RowRepository } from '@guildhall/application/batches';
import type { Id } from '@guildhall/domain/kernel';
import { count, eq } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { oneOf, tableRepository } from '../kernel/repository/index.ts';
import { batches, rows } from './tables.ts';

export function batchRepository(database: Database): BatchRepository {
  return tableRepository(database, batches, { entity: 'batch', freeText: ['value'] }, ({ rowsWhere }) => ({
    madeBy: rowsWhere((id) => eq(batches.creatorId, id)),
  }));
}

export function rowRepository(database: Database): RowRepository {
  return tableRepository(database, rows, { entity: 'batch row', freeText: ['cause'] }, ({ db, pager }) => ({
    list: pager<Parameters<RowRepository['list']>[0]>({
      filters: { batchId: rows.batchId, state: oneOf(rows.state) },
      sorts: { position: rows.id },
    }),
    countsOf: (batchId: Id) =>
      db
        .select({ state: rows.state, count: count() })
        .from(rows)
        .where(eq(rows.batchId, batchId))
        .groupBy(rows.state)
        .execute(),
  }));
}
