import { sql } from 'drizzle-orm';
import { boolean, date, index, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('volunteers');

export const qualifications = schema.table(
  'qualifications',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    description: text('description'),
    needsConfirmation: boolean('needs_confirmation').notNull(),
    version: version(),
  },
  (table) => [uniqueIndex('qualifications_by_name').on(sql`kernel.fold(${table.name})`)],
);

export const holdings = schema.table(
  'holdings',
  {
    id: uuid('id').primaryKey(),
    qualificationId: uuid('qualification_id')
      .notNull()
      .references(() => qualifications.id, { onDelete: 'cascade' }),
    personId: uuid('person_id').notNull(),
    expiresOn: date('expires_on'),
    confirmedAt: instant('confirmed_at'),
    version: version(),
  },
  (table) => [
    uniqueIndex('holdings_once').on(table.personId, table.qualificationId),
    index('holdings_by_qualification').on(table.qualificationId, table.expiresOn, table.id),
  ],
);

export const profiles = schema.table('profiles', {
  personId: uuid('person_id').primaryKey(),
  skills: text('skills'),
  preferences: text('preferences'),
  tags: jsonb('tags').$type<readonly string[]>().notNull(),
  version: version(),
});

export const experiences = schema.table(
  'experiences',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    heldOn: date('held_on').notNull(),
    event: text('event').notNull(),
    description: text('description'),
  },
  (table) => [index('experiences_by_person').on(table.personId, table.heldOn)],
);
