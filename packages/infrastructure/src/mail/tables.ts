import type { Phrase } from '@guildhall/domain/kernel';
import { type Content, type Fault, messageStates } from '@guildhall/domain/mail';
import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('mail');

export const messages = schema.table(
  'messages',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id'),
    address: text('address').notNull(),
    language: text('language').notNull(),
    subject: jsonb('subject').$type<Phrase>().notNull(),
    content: jsonb('content').$type<Content>(),
    state: text('state', { enum: messageStates }).notNull(),
    attempts: integer('attempts').notNull(),
    dueAt: instant('due_at').notNull(),
    lastError: text('last_error'),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [
    index('messages_due').on(table.dueAt).where(sql`${table.state} in ('waiting', 'sending')`),
    index('messages_by_age').on(table.createdAt, table.id),
    index('messages_by_person').on(table.personId),
  ],
);

export const settings = schema.table('settings', {
  id: text('id').primaryKey(),
  paused: boolean('paused').notNull(),
  fault: jsonb('fault').$type<Fault>(),
  version: version(),
});
