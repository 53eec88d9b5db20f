import type { Criteria } from '@guildhall/domain/segments';
import { sql } from 'drizzle-orm';
import { jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { version } from '../kernel/repository/index.ts';

export const schema = pgSchema('segments');

export const segments = schema.table(
  'segments',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    criteria: jsonb('criteria').$type<Criteria>().notNull(),
    version: version(),
  },
  (table) => [uniqueIndex('segments_one_name').on(sql`kernel.fold(${table.name})`)],
);
