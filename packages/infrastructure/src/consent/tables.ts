import { bigint, index, integer, pgSchema, text, unique, uuid } from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('consent');

export const documents = schema.table('documents', {
  id: uuid('id').primaryKey(),
  title: text('title').notNull(),
  teamId: uuid('team_id'),
  deletedAt: instant('deleted_at'),
  version: version(),
});

export const editions = appendOnly(
  schema.table(
    'editions',
    {
      id: uuid('id').primaryKey(),
      documentId: uuid('document_id')
        .notNull()
        .references(() => documents.id),
      number: integer('number').notNull(),
      text: text('text').notNull(),
      hash: text('hash').notNull(),
      publishedAt: instant('published_at').notNull(),
      dueAt: instant('due_at').notNull(),
    },
    (table) => [unique('editions_numbered').on(table.documentId, table.number)],
  ),
);

export const consents = appendOnly(
  schema.table(
    'consents',
    {
      id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
      personId: uuid('person_id').notNull(),
      documentId: uuid('document_id')
        .notNull()
        .references(() => documents.id),
      edition: integer('edition').notNull(),
      hash: text('hash').notNull(),
      at: instant('at').notNull(),
    },
    (table) => [
      unique('consents_once').on(table.personId, table.documentId, table.edition),
      index('consents_by_document').on(table.documentId, table.at),
    ],
  ),
);

export const restrictions = schema.table('restrictions', { id: uuid('id').primaryKey(), version: version() });
