import type { Phrase } from '@guildhall/domain/kernel';
import { type Channel, type NotificationKind, notificationKinds } from '@guildhall/domain/notifications';
import { isNull, sql } from 'drizzle-orm';
import { index, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('notifications');

export const notifications = schema.table(
  'notifications',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    kind: text('kind', { enum: notificationKinds }).notNull(),
    message: jsonb('message').$type<Phrase>().notNull(),
    path: text('path').notNull(),
    topic: text('topic'),
    createdAt: instant('created_at').notNull(),
    readAt: instant('read_at'),
    resolvedAt: instant('resolved_at'),
    version: version(),
  },
  (table) => [
    index('notifications_by_person').on(table.personId, table.createdAt, table.id),
    index('notifications_unread').on(table.personId).where(isNull(table.readAt)),
    index('notifications_unresolved')
      .on(table.topic)
      .where(sql`${table.topic} is not null and ${table.resolvedAt} is null`),
  ],
);

export const preferences = schema.table('preferences', {
  id: uuid('id').primaryKey(),
  notByMail: text('not_by_mail').array().$type<readonly NotificationKind[]>().notNull(),
  notInInbox: text('not_in_inbox').array().$type<readonly NotificationKind[]>().notNull().default([]),
  marketingBy: text('marketing_by').array().$type<readonly Channel[]>().notNull().default([]),
  version: version(),
});

/** One row. It is in the database, so that links in old mail outlive a restore. All that it can do is unsubscribe. */
export const linkKeys = schema.table('link_keys', {
  id: text('id').primaryKey(),
  key: text('key').notNull(),
});
