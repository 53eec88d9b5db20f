import { type Audiences, admissions, personStatuses } from '@guildhall/domain/people';
import { isNotNull, isNull, sql } from 'drizzle-orm';
import { bigint, index, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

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
    language: text('language', { enum: ['en', 'es', 'tr'] }).notNull(),
    otherEmails: text('other_emails').array().$type<readonly string[]>().notNull(),
    notificationEmail: text('notification_email'),
    householdEmail: text('household_email'),
    mergedIntoId: uuid('merged_into_id'),
    audiences: jsonb('audiences').$type<Audiences>().notNull(),
    pictureId: uuid('picture_id'),
    status: text('status', { enum: personStatuses }).notNull(),
    suspensionReason: text('suspension_reason'),
    admission: text('admission', { enum: admissions }).notNull(),
    erasureDueAt: instant('erasure_due_at'),
    createdAt: instant('created_at').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
  },
  (table) => [
    // The C collation, because under a Turkish locale the lower case of I is not i.
    uniqueIndex('people_one_email').on(sql`lower(${table.email} collate "C")`).where(isNull(table.deletedAt)),
    index('people_by_household').on(table.householdEmail).where(isNotNull(table.householdEmail)),
    index('people_by_survivor').on(table.mergedIntoId).where(isNotNull(table.mergedIntoId)),
    index('people_by_other_email').using('gin', table.otherEmails),
  ],
);

/** No index can span a column and an array, so this table's key is what keeps every address to one person. */
export const addresses = schema.table(
  'addresses',
  {
    address: text('address').primaryKey(),
    personId: uuid('person_id')
      .notNull()
      .references(() => people.id),
  },
  (table) => [index('addresses_by_person').on(table.personId)],
);

export const portraits = schema.table('portraits', {
  id: uuid('id')
    .primaryKey()
    .references(() => people.id),
  content: text('content').notNull(),
});

export const views = appendOnly(
  schema.table(
    'staff_views',
    {
      id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
      personId: uuid('person_id').notNull(),
      viewerId: uuid('viewer_id').notNull(),
      at: instant('at').notNull(),
    },
    (table) => [index('staff_views_by_person').on(table.personId, table.at)],
  ),
);
