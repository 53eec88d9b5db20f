import { verdicts } from '@guildhall/domain/duplicates';
import { index, pgSchema, primaryKey, text, uuid } from 'drizzle-orm/pg-core';

export const schema = pgSchema('duplicates');

export const pairs = schema.table(
  'pairs',
  {
    firstId: uuid('first_id').notNull(),
    secondId: uuid('second_id').notNull(),
    state: text('state', { enum: verdicts }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.firstId, table.secondId] }), index('pairs_by_second').on(table.secondId)],
);
