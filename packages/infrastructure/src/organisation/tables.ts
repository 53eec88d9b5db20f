import { boolean, pgSchema, text } from 'drizzle-orm/pg-core';
import { version } from '../kernel/repository/index.ts';

export const schema = pgSchema('organisation');

export const settings = schema.table('settings', {
  id: text('id').primaryKey(),
  name: text('name').notNull(),
  timeZone: text('time_zone').notNull(),
  currency: text('currency').notNull(),
  signUpOpen: boolean('sign_up_open').notNull(),
  version: version(),
});
