import type { Receipt } from '@guildhall/application/contracts/claims';
import { type Claim, claimStates, type Payee } from '@guildhall/domain/claims';
import { sql } from 'drizzle-orm';
import { bigint, date, index, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('claims');

export const claims = schema.table(
  'claims',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    title: text('title').notNull(),
    categoryId: uuid('category_id'),
    currency: text('currency').notNull(),
    lines: jsonb('lines').$type<Claim['lines']>().notNull(),
    state: text('state', { enum: claimStates }).notNull(),
    payee: jsonb('payee').$type<Payee>(),
    cap: bigint('cap', { mode: 'number' }),
    rejection: text('rejection'),
    createdAt: instant('created_at').notNull(),
    submittedAt: instant('submitted_at'),
    paidOn: date('paid_on'),
    entryId: uuid('entry_id'),
    version: version(),
    foldedTitle: text('folded_title').generatedAlwaysAs(sql`kernel.fold(title)`),
  },
  (table) => [
    index('claims_by_person').on(table.personId),
    index('claims_by_category').on(table.categoryId),
    index('claims_by_age').on(table.createdAt, table.id),
    index('claims_by_words').using('gin', table.foldedTitle.op('gin_trgm_ops')),
  ],
);

/** Apart from the claims, so that a list reads no files. */
export const receipts = schema.table('receipts', {
  id: uuid('id').primaryKey(),
  type: text('type').$type<Receipt['type']>().notNull(),
  content: text('content').notNull(),
});
