import { boolean, pgSchema, text } from 'drizzle-orm/pg-core';
import { version } from '../kernel/repository/index.ts';

export const schema = pgSchema('features');

export const choices = schema.table('choices', {
  name: text('name').primaryKey(),
  on: boolean('is_on').notNull(),
  version: version(),
});
