import type { EntryRepository } from '@guildhall/application/payments';
import { between, eq, gte, lte, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { oneOf, tableRepository } from '../kernel/repository/index.ts';
import { dailyTotals, entries } from './tables.ts';

export function entryRepository(database: Database): EntryRepository {
  const { get, insert, insertMany, list, ofBills, causedBy, totals } = tableRepository(
    database,
    entries,
    { entity: 'entry' },
    ({ db, pager, rowsWhere }) => ({
      list: pager<Parameters<EntryRepository['list']>[0]>({
        filters: {
          kind: entries.kind,
          method: oneOf(entries.method),
          from: (day) => gte(entries.bookedOn, day),
          until: (day) => lte(entries.bookedOn, day),
        },
        sorts: { bookedOn: entries.bookedOn },
      }),
      ofBills: rowsWhere((ids) => sql`${entries.billId} = any(${ids})`),
      causedBy: rowsWhere((cause) => eq(entries.cause, cause)),
      totals: (from: string, until: string) =>
        db
          .select({
            kind: dailyTotals.kind,
            currency: dailyTotals.currency,
            amount: sql<number>`sum(${dailyTotals.amount})::bigint`,
          })
          .from(dailyTotals)
          .where(between(dailyTotals.bookedOn, from, until))
          .groupBy(dailyTotals.kind, dailyTotals.currency)
          .having(sql`sum(${dailyTotals.count}) > 0`)
          .orderBy(dailyTotals.currency, dailyTotals.kind)
          .execute(),
    }),
  );
  return { get, insert, insertMany, list, ofBills, causedBy, totals };
}
