import type { OrderRepository, TicketRepository } from '@guildhall/application/tickets';
import type { Id } from '@guildhall/domain/kernel';
import { and, type Column, count, desc, eq, inArray, ne, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import { alphabetical, inTrigrams, oneOf, tableRepository } from '../kernel/repository/index.ts';
import { orders, tickets } from './tables.ts';

const freeText = ['name', 'email'];

// Not prepared: a first sync grows the tables from nothing, and a plan kept from its start would read them whole.
const among = (column: Column, values: readonly string[]): SQL => sql`${column} = any(${sql.param(values)}::text[])`;

const referenced = (
  table: typeof orders | typeof tickets,
  eventId: Id,
  source: string,
  references: readonly string[],
) => and(eq(table.eventId, eventId), eq(table.source, source), among(table.reference, references));

const filled = <Value>(rows: readonly { readonly value: Value | null }[]): Value[] =>
  rows.flatMap(({ value }) => (value === null ? [] : [value]));

const total = (column: SQL | Column) => sql`coalesce(sum(${column}), 0)`.mapWith(Number);

export function orderRepository(database: Database): OrderRepository {
  return tableRepository(database, orders, { entity: 'order', freeText }, ({ db, rowsWhere }) => ({
    withReferences: (eventId: Id, source: string, references: readonly string[]) =>
      db
        .select()
        .from(orders)
        .where(referenced(orders, eventId, source, references))
        .execute(),
    withEmails: (emails: readonly string[]) => db.select().from(orders).where(among(orders.email, emails)).execute(),
    ofPeople: rowsWhere((ids) => sql`${orders.personId} = any(${ids})`),
    emailsIn: async (id: Id) =>
      filled(await db.selectDistinct({ value: orders.email }).from(orders).where(eq(orders.eventId, id))),
    sourcesIn: async (id: Id) =>
      filled(await db.selectDistinct({ value: orders.source }).from(orders).where(eq(orders.eventId, id))),

    async purgeSource(id: Id, source: string) {
      await db.delete(orders).where(and(eq(orders.eventId, id), eq(orders.source, source)));
    },

    takingsByDay(id: Id) {
      const valid = db
        .select({ orderId: tickets.orderId, sold: count().as('sold') })
        .from(tickets)
        .where(and(eq(tickets.eventId, id), eq(tickets.state, 'valid')))
        .groupBy(tickets.orderId)
        .as('valid');
      return db
        .select({
          day: orders.soldOn,
          sold: total(sql`${valid.sold}`),
          revenue: total(orders.revenue),
          tax: total(orders.tax),
          donations: total(orders.donation),
        })
        .from(orders)
        .leftJoin(valid, eq(valid.orderId, orders.id))
        .where(and(eq(orders.eventId, id), eq(orders.state, 'paid')))
        .groupBy(orders.soldOn)
        .orderBy(orders.soldOn)
        .execute();
    },
  }));
}

export function ticketRepository(database: Database): TicketRepository {
  const waiting = and(inArray(tickets.match, ['unknown', 'ambiguous']), ne(tickets.state, 'void'));
  const validIn = (id: Id) => and(eq(tickets.eventId, id), eq(tickets.state, 'valid'));

  return tableRepository(database, tickets, { entity: 'ticket', freeText }, ({ db, pager, rowsWhere }) => ({
    list: pager<Parameters<TicketRepository['list']>[0]>({
      filters: {
        eventId: tickets.eventId,
        personId: tickets.personId,
        state: oneOf(tickets.state),
        match: { each: (match) => (match === 'waiting' ? waiting : eq(tickets.match, match)) },
      },
      search: inTrigrams(tickets.foldedWords),
      sorts: { name: alphabetical(tickets.name), type: alphabetical(tickets.type) },
    }),
    withReferences: (eventId: Id, source: string, references: readonly string[]) =>
      db
        .select()
        .from(tickets)
        .where(referenced(tickets, eventId, source, references))
        .execute(),
    withEmails: (emails: readonly string[]) => db.select().from(tickets).where(among(tickets.email, emails)).execute(),
    ofPeople: rowsWhere((ids) => sql`${tickets.personId} = any(${ids})`),
    ofEvent: rowsWhere((id) => eq(tickets.eventId, id)),
    emailsIn: async (id: Id) =>
      filled(await db.selectDistinct({ value: tickets.email }).from(tickets).where(eq(tickets.eventId, id))),
    holderIds: async (id: Id) =>
      filled(await db.selectDistinct({ value: tickets.personId }).from(tickets).where(validIn(id))),
    countCheckedIn: (id: Id) =>
      db.$count(tickets, and(eq(tickets.eventId, id), eq(tickets.checkedIn, true))).then(Number),
    countWaiting: (id: Id) => db.$count(tickets, and(eq(tickets.eventId, id), waiting)).then(Number),

    soldByType: (id: Id) =>
      db
        .select({ type: tickets.type, sold: count() })
        .from(tickets)
        .innerJoin(orders, eq(orders.id, tickets.orderId))
        .where(and(validIn(id), eq(orders.state, 'paid')))
        .groupBy(tickets.type)
        .orderBy(desc(count()), tickets.type)
        .execute(),
  }));
}
