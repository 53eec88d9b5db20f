import type { Phrase } from '@guildhall/domain/kernel';
import { type Content, type Fault, messageStates, securities } from '@guildhall/domain/mail';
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
    bulk: boolean('bulk').notNull().default(false),
    attempts: integer('attempts').notNull(),
    dueAt: instant('due_at').notNull(),
    lastError: text('last_error'),
    createdAt: instant('created_at').notNull(),
    version: version(),
    foldedWords: text('folded_words').generatedAlwaysAs(sql`kernel.fold(address)`),
  },
  (table) => [
    index('messages_by_words').using('gin', table.foldedWords.op('gin_trgm_ops')),
    index('messages_in_turn')
      .on(table.bulk, table.dueAt, table.id)
      .where(sql`${table.state} in ('waiting', 'sending')`),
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

export const servers = schema.table('servers', {
  id: text('id').primaryKey(),
  host: text('host').notNull(),
  port: integer('port').notNull(),
  security: text('security', { enum: securities }).notNull(),
  username: text('username'),
  sealedPassword: text('sealed_password'),
  from: text('sender').notNull(),
  perHour: integer('per_hour'),
  version: version(),
});

export const paces = schema.table('paces', {
  id: text('id').primaryKey(),
  nextAt: instant('next_at').notNull(),
  busyUntil: instant('busy_until'),
});

export const bounces = schema.table('bounces', {
  id: uuid('id').primaryKey(),
  address: text('address').notNull().unique(),
  count: integer('count').notNull(),
  lastError: text('last_error').notNull(),
  lastAt: instant('last_at').notNull(),
});
