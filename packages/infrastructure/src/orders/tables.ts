import type { Money, PartialAddress } from '@guildhall/domain/kernel';
import { type Line, orderStates, paymentMethods } from '@guildhall/domain/orders';
import { sql } from 'drizzle-orm';
import {
  bigint,
  check,
  date,
  index,
  integer,
  jsonb,
  pgSchema,
  primaryKey,
  text,
  unique,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('orders');

export const baskets = schema.table(
  'baskets',
  { holder: text('holder').primaryKey(), touchedAt: instant('touched_at').notNull() },
  (table) => [index('baskets_by_age').on(table.touchedAt)],
);

export const items = schema.table(
  'basket_items',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    holder: text('holder')
      .notNull()
      .references(() => baskets.holder, { onDelete: 'cascade' }),
    productId: uuid('product_id').notNull(),
    quantity: integer('quantity').notNull(),
    formerPrice: jsonb('former_price').$type<Money>(),
    version: version(),
  },
  (table) => [
    unique('basket_items_once').on(table.holder, table.productId),
    index('basket_items_by_product').on(table.productId),
  ],
);

export const orders = schema.table(
  'orders',
  {
    id: uuid('id').primaryKey(),
    number: integer('number').notNull().unique(),
    personId: uuid('person_id'),
    clientId: uuid('client_id'),
    recipient: text('recipient'),
    address: jsonb('address').$type<PartialAddress>(),
    note: text('note'),
    lines: jsonb('lines').$type<readonly Line[]>().notNull(),
    total: jsonb('total').$type<Money>().notNull(),
    state: text('state', { enum: orderStates }).notNull(),
    paymentMethod: text('payment_method', { enum: paymentMethods }),
    paymentReference: text('payment_reference'),
    placedAt: instant('placed_at').notNull(),
    paidAt: instant('paid_at'),
    fulfilledAt: instant('fulfilled_at'),
    cancelledAt: instant('cancelled_at'),
    version: version(),
    foldedWords: text('folded_words').generatedAlwaysAs(
      sql`kernel.fold(number::text || ' ' || coalesce(recipient, ''))`,
    ),
  },
  (table) => [
    index('orders_by_words').using('gin', table.foldedWords.op('gin_trgm_ops')),
    check('orders_one_customer', sql`(${table.personId} is null) <> (${table.clientId} is null)`),
    index('orders_by_person').on(table.personId),
    index('orders_by_client').on(table.clientId),
    index('orders_by_state').on(table.state, table.number),
    index('orders_by_payment').on(table.paidAt),
  ],
);

/** A row and not a sequence, because a sequence does not roll back. */
export const counters = schema.table('counters', {
  name: text('name').primaryKey(),
  last: integer('last').notNull(),
});

/** What was sold on each day of UTC, kept by a trigger. With an empty product, a row counts whole orders. */
export const dailySales = schema.table(
  'daily_sales',
  {
    day: date('day').notNull(),
    currency: text('currency').notNull(),
    productId: text('product_id').notNull(),
    quantity: bigint('quantity', { mode: 'number' }).notNull(),
    amount: bigint('amount', { mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.day, table.currency, table.productId] })],
);
