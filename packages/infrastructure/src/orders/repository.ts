import type { OrderRepository, OrdersPorts } from '@guildhall/application/orders';
import { eq, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { inTrigrams, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { salesQueries } from './sales-repository.ts';
import { counters, orders } from './tables.ts';

type OrderQuery = Parameters<OrderRepository['list']>[0];

const freeText = ['recipient', 'address', 'note', 'lines', 'paymentReference'];

export function orderRepository(database: Database): OrderRepository {
  return tableRepository(database, orders, { entity: 'order', freeText }, ({ db, rowsWhere, pager }) => ({
    ofPerson: rowsWhere((id) => eq(orders.personId, id)),

    list: pager<OrderQuery>({
      filters: { personId: orders.personId, clientId: orders.clientId, state: oneOf(orders.state) },
      search: inTrigrams(orders.foldedWords),
      sorts: { number: orders.number },
    }),
    ...salesQueries(db),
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
