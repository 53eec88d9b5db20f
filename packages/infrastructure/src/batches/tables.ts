import { rowStates } from '@guildhall/domain/batches';
import type { Phrase } from '@guildhall/domain/kernel';
import { bigint, index, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant } from '../kernel/repository/index.ts';

export const schema = pgSchema('batches');

export const batches = schema.table('batches', {
  id: uuid('id').primaryKey(),
  creatorId: uuid('creator_id').notNull(),
  list: text('list').notNull(),
  action: text('action').notNull(),
  value: text('value').notNull(),
  createdAt: instant('created_at').notNull(),
});

export const rows = schema.table(
  'batch_rows',
  {
    id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
    batchId: uuid('batch_id')
      .notNull()
      .references(() => batches.id, { onDelete: 'cascade' }),
    recordId: uuid('record_id').notNull(),
    state: text('state', { enum: rowStates }).notNull(),
    cause: jsonb('cause').$type<Phrase>(),
  },
  (table) => [index('batch_rows_by_state').on(table.batchId, table.state, table.id)],
);
