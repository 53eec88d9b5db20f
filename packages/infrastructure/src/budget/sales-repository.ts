import type { SalesRepository } from '@guildhall/application/budget';
import type { Id } from '@guildhall/domain/kernel';
import { and, eq } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { tableRepository } from '../kernel/repository/index.ts';
import { salesLines } from './tables.ts';

export function salesRepository(database: Database): SalesRepository {
  const { ofYear, clear, insertMany } = tableRepository(
    database,
    salesLines,
    { entity: 'line' },
    ({ db, rowsWhere }) => ({
      ofYear: rowsWhere<Id>((id) => eq(salesLines.yearId, id)),
      clear: (yearId: Id, originId: Id) =>
        db
          .delete(salesLines)
          .where(and(eq(salesLines.yearId, yearId), eq(salesLines.originId, originId)))
          .execute(),
    }),
  );
  return {
    ofYear,
    async replace(yearId, originId, lines) {
      await clear(yearId, originId);
      await insertMany(lines);
    },
  };
}
