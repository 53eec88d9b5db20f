import { type Entry, fieldAudiences, fieldTypes } from '@guildhall/domain/register';
import { sql } from 'drizzle-orm';
import { boolean, date, index, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('register');

export const fields = schema.table(
  'fields',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    type: text('type', { enum: fieldTypes }).notNull(),
    choices: jsonb('choices').$type<readonly string[]>().notNull(),
    audience: text('audience', { enum: fieldAudiences }).notNull(),
    required: boolean('required').notNull(),
    searchable: boolean('searchable').notNull(),
    memberEditable: boolean('member_editable').notNull(),
    listed: boolean('listed').notNull(),
    createdAt: instant('created_at').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
  },
  (table) => [uniqueIndex('fields_one_name').on(sql`kernel.fold(${table.name})`)],
);

export const entries = schema.table(
  'entries',
  {
    id: uuid('id').primaryKey(),
    memberNumber: text('member_number'),
    joinedOn: date('joined_on'),
    street: text('street'),
    postalCode: text('postal_code'),
    country: text('country'),
    tags: jsonb('tags').$type<Entry['tags']>().notNull(),
    contacts: jsonb('contacts').$type<Entry['contacts']>().notNull(),
    values: jsonb('field_values').$type<Entry['values']>().notNull(),
    version: version(),
  },
  (table) => [uniqueIndex('entries_one_number').on(sql`kernel.fold(${table.memberNumber})`)],
);

export const notes = schema.table(
  'notes',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    authorId: uuid('author_id'),
    text: text('text').notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [index('notes_by_person').on(table.personId)],
);
