import { maximumLeads, maximumPictures, seasonStates } from '@guildhall/domain/camps';
import type { Id } from '@guildhall/domain/kernel';
import { sql } from 'drizzle-orm';
import {
  boolean,
  check,
  date,
  index,
  integer,
  jsonb,
  pgSchema,
  text,
  unique,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('camps');

export const camps = schema.table(
  'camps',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    description: text('description'),
    website: text('website'),
    contact: text('contact'),
    formerNames: jsonb('former_names').$type<readonly string[]>().notNull(),
    leadIds: uuid('lead_ids').array().$type<readonly Id[]>().notNull(),
    pictureIds: uuid('picture_ids').array().$type<readonly Id[]>().notNull().default([]),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [
    // Erasing a person can blank two names into the same one, and must not fail on that.
    uniqueIndex('camps_one_name').on(sql`kernel.fold(${table.name})`).where(sql`${table.name} not like '%[…]%'`),
    check('camps_lead_count', sql`cardinality(${table.leadIds}) between 1 and ${sql.raw(String(maximumLeads))}`),
    check('camps_picture_count', sql`cardinality(${table.pictureIds}) <= ${sql.raw(String(maximumPictures))}`),
  ],
);

export const seasons = schema.table(
  'seasons',
  {
    id: uuid('id').primaryKey(),
    campId: uuid('camp_id')
      .notNull()
      .references(() => camps.id),
    year: integer('year').notNull(),
    state: text('state', { enum: seasonStates }).notNull(),
    size: integer('size'),
    needs: text('needs'),
    reason: text('reason'),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [unique('seasons_one_a_year').on(table.campId, table.year)],
);

export const settings = schema.table('settings', {
  id: text('id').primaryKey(),
  publicYear: integer('public_year'),
  openYears: jsonb('open_years').$type<readonly number[]>(),
  nameLockOn: date('name_lock_on'),
  version: version(),
});

const ofCamp = () =>
  uuid('camp_id')
    .notNull()
    .references(() => camps.id, { onDelete: 'cascade' });

/** Apart from the camps, so that their store holds no pictures. */
export const pictures = schema.table('pictures', {
  id: uuid('id').primaryKey(),
  campId: ofCamp(),
  content: text('content').notNull(),
});

export const enquiries = schema.table(
  'enquiries',
  {
    id: uuid('id').primaryKey(),
    campId: ofCamp(),
    senderId: uuid('sender_id').notNull(),
    text: text('text').notNull(),
    showsAddress: boolean('shows_address').notNull(),
    sentAt: instant('sent_at').notNull(),
  },
  (table) => [
    index('enquiries_by_camp').on(table.campId, table.sentAt, table.id),
    index('enquiries_by_sender').on(table.senderId, table.campId, table.sentAt),
  ],
);
