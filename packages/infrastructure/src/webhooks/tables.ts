import { type Answer, deliveryStates } from '@guildhall/domain/webhooks';
import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('webhooks');

export const receivers = schema.table('receivers', {
  id: uuid('id').primaryKey(),
  url: text('url').notNull(),
  kinds: jsonb('kinds').$type<readonly string[]>().notNull(),
  sealedSecret: text('sealed_secret').notNull(),
  paused: boolean('paused').notNull(),
  restsUntil: instant('rests_until'),
  createdAt: instant('created_at').notNull(),
  version: version(),
});

export const deliveries = schema.table(
  'deliveries',
  {
    id: uuid('id').primaryKey(),
    // No foreign key: a change must not fail because its webhook was deleted a moment ago.
    webhookId: uuid('receiver_id').notNull(),
    type: text('type').notNull(),
    recordId: text('record_id').notNull(),
    occurredAt: instant('occurred_at').notNull(),
    state: text('state', { enum: deliveryStates }).notNull(),
    attempts: integer('attempts').notNull(),
    dueAt: instant('due_at').notNull(),
    answer: jsonb('answer').$type<Answer>(),
    version: version(),
  },
  (table) => [
    index('deliveries_by_webhook').on(table.webhookId, table.occurredAt, table.id),
    index('deliveries_not_arrived')
      .on(table.webhookId, table.state, table.dueAt, table.id)
      .where(sql`${table.state} <> 'delivered'`),
  ],
);
