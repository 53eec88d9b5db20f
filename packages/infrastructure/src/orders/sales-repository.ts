import type { OrderRepository } from '@guildhall/application/orders';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { type SQL, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { dailySales, orders } from './tables.ts';

const boundsOf = (starts: readonly Instant[]): SQL => sql`${sql.param(starts)}::text[]::timestamptz[]`;

/** Whole days come from their totals. A day that a period starts in is read order by order. */
function soldFrom(starts: readonly Instant[]): SQL {
  const splitDays = sql`${sql.param([...new Set(starts.map((start) => start.slice(0, 10)))])}::text[]::date[]`;
  const first = sql`(${boundsOf(starts)})[1]`;
  const midnight = (day: SQL): SQL => sql`(${day})::timestamp at time zone 'UTC'`;
  return sql`(
    select ${midnight(sql`day`)} as at, currency, product_id, quantity, amount from ${dailySales}
    where ${midnight(sql`day`)} >= ${first} and day <> all(${splitDays}) and quantity > 0
    union all
    select paid_at, currency, product_id, quantity, amount from unnest(${splitDays}) as split (day),
      lateral (select * from ${orders} where paid_at >= greatest(${first}, ${midnight(sql`split.day`)})
        and paid_at < ${midnight(sql`split.day + 1`)} offset 0) as paid,
      orders.sales_of(paid.state, paid.paid_at, paid.total, paid.lines)
  ) as sold`;
}

const currency = sql<string>`currency`;
const amount = sql<number>`sum(amount)::bigint`;
const quantity = sql<number>`sum(quantity)::bigint`;

export const salesQueries = (db: PgRemoteDatabase): Pick<OrderRepository, 'soldByPeriod' | 'soldByProduct'> => ({
  soldByPeriod: (starts) =>
    db
      .select({ currency, period: sql<number>`width_bucket(at, ${boundsOf(starts)}) - 1`, orders: quantity, amount })
      .from(soldFrom(starts))
      .where(sql`product_id = ''`)
      .groupBy(sql`1, 2`)
      .execute(),

  soldByProduct: (since) =>
    db
      .select({ currency, productId: sql<Id>`product_id`, amount, quantity })
      .from(soldFrom([since]))
      .where(sql`product_id <> ''`)
      .groupBy(sql`1, 2`)
      .orderBy(sql`3 desc, 2`)
      .execute(),
});
