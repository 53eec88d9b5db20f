import type { Link } from '@guildhall/domain/teampages';
import { boolean, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { version } from '../kernel/repository/index.ts';

export const schema = pgSchema('teampages');

export const pages = schema.table('pages', {
  teamId: uuid('team_id').primaryKey(),
  body: text('body').notNull(),
  buttons: jsonb('buttons').$type<readonly Link[]>().notNull(),
  resources: jsonb('resources').$type<readonly Link[]>().notNull(),
  isPublic: boolean('is_public').notNull(),
  version: version(),
});
