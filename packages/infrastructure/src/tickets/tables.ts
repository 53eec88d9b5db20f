import {
  batchStates,
  faults,
  markStates,
  matches,
  orderStates,
  runCauses,
  runStates,
  type TicketType,
  ticketStates,
  vendorNames,
} from '@guildhall/domain/tickets';
import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  date,
  doublePrecision,
  index,
  integer,
  jsonb,
  pgSchema,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('tickets');

const amount = (name: string) => bigint(name, { mode: 'number' });
const texts = (name: string) => text(name).array().$type<readonly string[]>().notNull();

export const events = schema.table(
  'events',
  {
    id: uuid('id').primaryKey(),
    year: integer('year').notNull(),
    name: text('name').notNull(),
    currency: text('currency').notNull(),
    endsOn: date('ends_on').notNull(),
    salesEndOn: date('sales_end_on'),
    capacity: integer('capacity'),
    feePercent: doublePrecision('fee_percent'),
    feePerTicket: amount('fee_per_ticket'),
    taxPercent: doublePrecision('tax_percent'),
    version: version(),
  },
  (table) => [uniqueIndex('events_one_a_year').on(table.year)],
);

const eventId = () =>
  uuid('event_id')
    .notNull()
    .references(() => events.id, { onDelete: 'cascade' });

export const connections = schema.table('connections', {
  eventId: eventId().primaryKey(),
  vendor: text('vendor', { enum: vendorNames }).notNull(),
  url: text('url').notNull(),
  vendorEvent: text('vendor_event').notNull(),
  donationProducts: texts('donation_products'),
  sealedKey: text('sealed_key').notNull(),
  sealedWebhookSecret: text('sealed_webhook_secret'),
  cursor: text('cursor'),
  readWholeAt: instant('read_whole_at'),
  hinted: texts('hinted'),
  ticketTypes: jsonb('ticket_types').$type<readonly TicketType[]>().notNull(),
});

const kept = () => ({
  id: uuid('id').primaryKey(),
  eventId: eventId(),
  source: text('source').notNull(),
  reference: text('reference').notNull(),
  name: text('name'),
  email: text('email'),
  personId: uuid('person_id'),
  erased: boolean('erased').notNull(),
  version: version(),
});

export const orders = schema.table(
  'orders',
  {
    ...kept(),
    state: text('state', { enum: orderStates }).notNull(),
    soldOn: date('sold_on').notNull(),
    pinned: boolean('pinned').notNull().default(false),
    revenue: amount('revenue').notNull(),
    tax: amount('tax').notNull(),
    donation: amount('donation').notNull(),
  },
  (table) => [
    uniqueIndex('orders_once').on(table.reference, table.eventId, table.source),
    index('orders_by_event').on(table.eventId, table.source),
    index('orders_by_email').on(table.email),
    index('orders_by_person').on(table.personId),
  ],
);

export const tickets = schema.table(
  'tickets',
  {
    ...kept(),
    orderId: uuid('order_id')
      .notNull()
      .references(() => orders.id, { onDelete: 'cascade' }),
    type: text('type'),
    state: text('state', { enum: ticketStates }).notNull(),
    checkedIn: boolean('checked_in').notNull(),
    borrowed: boolean('borrowed').notNull(),
    match: text('match', { enum: matches }).notNull(),
    foldedWords: text('folded_words').generatedAlwaysAs(
      sql`kernel.fold(coalesce(name, '') || ' ' || coalesce(email, '') || ' ' || reference)`,
    ),
  },
  (table) => [
    index('tickets_by_words').using('gin', table.foldedWords.op('gin_trgm_ops')),
    uniqueIndex('tickets_once').on(table.reference, table.eventId, table.source),
    index('tickets_by_event').on(table.eventId, table.checkedIn),
    index('tickets_by_order').on(table.orderId),
    index('tickets_by_email').on(table.email),
    index('tickets_by_person').on(table.personId),
  ],
);

export const marks = schema.table(
  'marks',
  {
    eventId: eventId(),
    personId: uuid('person_id').notNull(),
    state: text('state', { enum: markStates }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.personId, table.eventId] }), index('marks_by_event').on(table.eventId)],
);

export const runs = schema.table(
  'runs',
  {
    id: uuid('id').primaryKey(),
    eventId: eventId(),
    cause: text('cause', { enum: runCauses }).notNull(),
    state: text('state', { enum: runStates }).notNull(),
    startedAt: instant('started_at').notNull(),
    activeAt: instant('active_at').notNull(),
    read: integer('read').notNull(),
    added: integer('added').notNull(),
    changed: integer('changed').notNull(),
    fault: text('fault', { enum: faults }),
  },
  (table) => [uniqueIndex('runs_one_at_a_time').on(table.eventId).where(sql`${table.state} = 'running'`)],
);

export const batches = schema.table('code_batches', {
  id: uuid('id').primaryKey(),
  eventId: eventId(),
  campaignId: uuid('campaign_id').notNull(),
  count: integer('count').notNull(),
  remaining: texts('remaining'),
  percent: integer('percent'),
  amount: amount('amount'),
  ticketType: text('ticket_type'),
  validUntil: instant('valid_until'),
  state: text('state', { enum: batchStates }).notNull(),
  fault: text('fault', { enum: faults }),
  version: version(),
});
