import type { Id } from '@guildhall/domain/kernel';
import { sql } from 'drizzle-orm';
import { boolean, check, index, integer, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { version } from '../kernel/repository/index.ts';

export const schema = pgSchema('posts');

export const posts = schema.table(
  'posts',
  {
    id: uuid('id').primaryKey(),
    teamId: uuid('team_id').notNull(),
    title: text('title').notNull(),
    description: text('description'),
    critical: integer('critical').notNull(),
    important: integer('important').notNull(),
    optional: integer('optional').notNull(),
    coordinates: boolean('coordinates').notNull(),
    holderIds: jsonb('holder_ids').$type<readonly Id[]>().notNull(),
    version: version(),
  },
  (table) => [
    index('posts_by_team').on(table.teamId),
    index('posts_by_holder').using('gin', table.holderIds),
    uniqueIndex('posts_one_coordinating').on(table.teamId).where(sql`${table.coordinates}`),
    check('posts_not_overfull', sql`jsonb_array_length(holder_ids) <= critical + important + optional`),
  ],
);
