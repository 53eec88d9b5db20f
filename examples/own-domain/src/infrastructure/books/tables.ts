import { version } from '@guildhall/infrastructure/kernel/repository';
import { index, pgSchema, text, uuid } from 'drizzle-orm/pg-core';

export const schema = pgSchema('books');

export const books = schema.table(
  'books',
  { id: uuid('id').primaryKey(), title: text('title').notNull(), borrowerId: uuid('borrower_id'), version: version() },
  (table) => [index('books_by_borrower').on(table.borrowerId)],
);
