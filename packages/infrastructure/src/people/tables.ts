import { personStatuses } from '@guildhall/domain/people';
import { isNull, sql } from 'drizzle-orm';
import { pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/columns.ts';

export const schema = pgSchema('people');

export const people = schema.table(
  'people',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    email: text('email').notNull(),
    phone: text('phone'),
    city: text('city'),
    languages: text('languages').array().$type<readonly string[]>().notNull(),
    birthday: text('birthday'),
    bio: text('bio'),
    language: text('language', { enum: ['en', 'es', 'tr'] })
      .notNull()
      .default('en'),
    status: text('status', { enum: personStatuses }).notNull(),
    suspensionReason: text('suspension_reason'),
    createdAt: instant('created_at').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
  },
  // The C collation, because under a Turkish locale the lower case of I is not i.
  (table) => [
    uniqueIndex('people_one_email').on(sql`lower(${table.email} collate "C")`).where(isNull(table.deletedAt)),
  ],
);
