import type { Id } from '@guildhall/domain/kernel';
import { audienceKinds, mailingCategories, mailingStates, outcomes } from '@guildhall/domain/messages';
import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('messages');

export const mailings = schema.table(
  'mailings',
  {
    id: uuid('id').primaryKey(),
    authorId: uuid('author_id').notNull(),
    audience: text('audience', { enum: audienceKinds }).notNull(),
    targetId: uuid('target_id'),
    personIds: jsonb('person_ids').$type<readonly Id[]>().notNull(),
    category: text('category', { enum: mailingCategories }).notNull(),
    subject: text('subject').notNull(),
    body: text('body').notNull(),
    state: text('state', { enum: mailingStates }).notNull(),
    sendAt: instant('send_at'),
    stoppedAt: instant('stopped_at'),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [
    index('mailings_by_author').on(table.authorId, table.createdAt, table.id),
    index('mailings_unsent').on(table.sendAt).where(sql`${table.state} <> 'sent'`),
  ],
);

export const deliveries = schema.table(
  'deliveries',
  {
    id: uuid('id').primaryKey(),
    mailingId: uuid('mailing_id')
      .notNull()
      .references(() => mailings.id),
    personId: uuid('person_id').notNull(),
    position: integer('position').notNull(),
    outcome: text('outcome', { enum: outcomes }).notNull(),
    inInbox: boolean('in_inbox').notNull(),
    letterId: uuid('letter_id'),
  },
  (table) => [
    uniqueIndex('deliveries_once').on(table.personId, table.mailingId),
    index('deliveries_in_order').on(table.mailingId, table.position),
    index('deliveries_by_letter').on(table.letterId),
  ],
);
