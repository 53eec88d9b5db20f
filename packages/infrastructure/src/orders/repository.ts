import type { OrderRepository, OrdersPorts } from '@guildhall/application/orders';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { and, eq, gte, ne, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { inText, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { counters, orders } from './tables.ts';

type OrderQuery = Parameters<OrderRepository['list']>[0];

const freeText = ['recipient', 'address', 'note', 'lines', 'paymentReference'];

const currency = sql<string>`${orders.total} ->> 'currency'`;
const sumOf = (text: SQL): SQL<number> => sql`sum((${text})::bigint)::bigint`;
const soldSince = (since: Instant | SQL): SQL | undefined =>
  and(gte(orders.paidAt, since), ne(orders.state, 'cancelled'));

export function orderRepository(database: Database): OrderRepository {
  return tableRepository(database, orders, { entity: 'order', freeText }, ({ db, rowsWhere, pager }) => ({
    ofPerson: rowsWhere((id) => eq(orders.personId, id)),

    list: pager<OrderQuery>({
      filters: { personId: orders.personId, clientId: orders.clientId, state: oneOf(orders.state) },
      search: inText(orders.number, orders.recipient),
      sorts: { number: orders.number },
    }),

    soldByPeriod(starts: readonly Instant[]) {
      const bounds = sql`${sql.param(starts)}::text[]::timestamptz[]`;
      return db
        .select({
          currency,
          period: sql<number>`width_bucket(${orders.paidAt}, ${bounds}) - 1`,
          orders: sql<number>`count(*)`,
          amount: sumOf(sql`${orders.total} ->> 'amount'`),
        })
        .from(orders)
        .where(soldSince(sql`(${bounds})[1]`))
        .groupBy(sql`1, 2`)
        .execute();
    },

    soldByProduct: (since: Instant) =>
      db
        .select({
          currency,
          productId: sql<Id>`sold ->> 'productId'`,
          amount: sumOf(sql`sold -> 'total' ->> 'amount'`),
          quantity: sumOf(sql`sold ->> 'quantity'`),
        })
        .from(sql`${orders}, jsonb_array_elements(${orders.lines}) as sold`)
        .where(soldSince(since))
        .groupBy(sql`1, 2`)
        .orderBy(sql`3 desc, 2`)
        .execute(),
  }));
}

export function orderNumbers(database: Database): OrdersPorts['nextNumber'] {
  const { next } = tableRepository(database, counters, { entity: 'counter' }, ({ db }) => {
    const raise = db
      .insert(counters)
      .values({ name: 'orders', last: 1 })
      .onConflictDoUpdate({ target: counters.name, set: { last: sql`${counters.last} + 1` } })
      .returning()
      .prepare('next');
    return { next: async () => ((await raise.execute())[0] as typeof counters.$inferSelect).last };
  });
  return next;
}
