import type { Reach, ReadingOptions } from '@guildhall/application/contracts/spreadsheets';
import type { Phrase } from '@guildhall/domain/kernel';
import { importStates, kinds } from '@guildhall/domain/spreadsheets';
import { integer, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('spreadsheets');

export const imports = schema.table('imports', {
  id: uuid('id').primaryKey(),
  kind: text('kind', { enum: kinds }).notNull(),
  fileName: text('file_name').notNull(),
  creatorId: uuid('creator_id'),
  state: text('state', { enum: importStates }).notNull(),
  percent: integer('percent').notNull(),
  created: integer('created').notNull(),
  updated: integer('updated').notNull(),
  unchanged: integer('unchanged').notNull(),
  failure: jsonb('failure').$type<Phrase>(),
  createdAt: instant('created_at').notNull(),
  version: version(),
});

/** Apart from the imports, so that asking for progress does not fetch the file. */
export const uploads = schema.table('uploads', {
  importId: uuid('import_id')
    .primaryKey()
    .references(() => imports.id),
  content: text('content').notNull(),
  options: jsonb('options').$type<ReadingOptions>().notNull(),
  reach: jsonb('reach').$type<Reach>(),
});
