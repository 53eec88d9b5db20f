import type { CsvMapping } from '@guildhall/application/contracts/payments';
import type { Role } from '@guildhall/domain/kernel';
import { type Bill, billStates, methods, movements, transferStates } from '@guildhall/domain/payments';
import { sql } from 'drizzle-orm';
import { bigint, boolean, check, date, index, integer, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('payments');

const amount = (name: string) => bigint(name, { mode: 'number' }).notNull();

export const accounts = schema.table('accounts', {
  id: text('id').primaryKey(),
  holder: text('holder'),
  iban: text('iban'),
  bic: text('bic'),
  letterhead: text('letterhead'),
  termDays: integer('term_days').notNull(),
  version: version(),
});

export const bills = schema.table(
  'bills',
  {
    id: uuid('id').primaryKey(),
    number: integer('number').notNull().unique(),
    originId: uuid('origin_id').notNull().unique(),
    kind: text('kind').notNull(),
    title: jsonb('title').$type<Bill['title']>().notNull(),
    personId: uuid('person_id'),
    payer: text('payer'),
    payerAddress: text('payer_address'),
    payerTaxNumber: text('payer_tax_number'),
    role: text('role').$type<Role>(),
    lines: jsonb('lines').$type<Bill['lines']>().notNull(),
    currency: text('currency').notNull(),
    total: amount('total'),
    paid: amount('paid'),
    kept: amount('kept'),
    state: text('state', { enum: billStates }).notNull(),
    issuedOn: date('issued_on').notNull(),
    dueOn: date('due_on').notNull(),
    deadline: date('deadline').notNull(),
    reminders: integer('reminders').notNull(),
    carriedOver: boolean('carried_over').notNull(),
    cancelledAt: instant('cancelled_at'),
    version: version(),
    foldedWords: text('folded_words').generatedAlwaysAs(sql`kernel.fold(number::text || ' ' || coalesce(payer, ''))`),
  },
  (table) => [
    index('bills_by_person').on(table.personId),
    index('bills_by_state').on(table.state, table.number),
    index('bills_by_kind').on(table.kind, table.number),
    index('bills_by_deadline').on(table.deadline, table.id),
    index('bills_by_words').using('gin', table.foldedWords.op('gin_trgm_ops')),
  ],
);

export const entries = appendOnly(
  schema.table(
    'entries',
    {
      id: uuid('id').primaryKey(),
      cause: text('cause').notNull().unique(),
      movement: text('movement', { enum: movements }).notNull(),
      method: text('method', { enum: methods }).notNull(),
      kind: text('kind').notNull(),
      billId: uuid('bill_id').references(() => bills.id),
      amount: amount('amount'),
      currency: text('currency').notNull(),
      bookedOn: date('booked_on').notNull(),
      actorId: uuid('actor_id'),
      at: instant('at').notNull(),
    },
    (table) => [
      check('entries_move_money', sql`${table.amount} <> 0`),
      index('entries_by_bill').on(table.billId),
      index('entries_by_day').on(table.bookedOn, table.id),
    ],
  ),
);

/**
 * Triggers keep the sum of a day's rows equal to that of its entries, so that a year's total reads no ledger. A day has
 * a row for each writer that it has had at one time, so that no writer waits for another.
 */
export const dailyTotals = schema.table(
  'daily_totals',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    bookedOn: date('booked_on').notNull(),
    kind: text('kind').notNull(),
    currency: text('currency').notNull(),
    count: integer('count').notNull(),
    amount: amount('amount'),
  },
  (table) => [index('daily_totals_by_day').on(table.bookedOn)],
);

export const transfers = schema.table(
  'transfers',
  {
    id: uuid('id').primaryKey(),
    hash: text('hash').notNull().unique(),
    bookedOn: date('booked_on').notNull(),
    amount: amount('amount'),
    currency: text('currency').notNull(),
    counterparty: text('counterparty').notNull(),
    text: text('text').notNull(),
    state: text('state', { enum: transferStates }).notNull(),
    billId: uuid('bill_id').references(() => bills.id),
    entryId: uuid('entry_id').references(() => entries.id),
    version: version(),
    foldedWords: text('folded_words').generatedAlwaysAs(sql`kernel.fold(counterparty || ' ' || "text")`),
  },
  (table) => [
    index('transfers_by_state').on(table.state, table.bookedOn),
    index('transfers_by_day').on(table.bookedOn, table.id),
    index('transfers_by_bill').on(table.billId),
    index('transfers_by_words').using('gin', table.foldedWords.op('gin_trgm_ops')),
  ],
);

export const mappings = schema.table('mappings', {
  hash: text('hash').primaryKey(),
  mapping: jsonb('mapping').$type<CsvMapping>().notNull(),
  usedAt: instant('used_at').notNull(),
});

/** Rows and not sequences, because a sequence does not roll back. */
export const counters = schema.table('counters', { name: text('name').primaryKey(), last: integer('last').notNull() });
