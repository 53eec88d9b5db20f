import { answerStates, repeats } from '@guildhall/domain/calendar';
import type { Weekday } from '@guildhall/domain/kernel';
import { boolean, date, index, integer, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('calendar');

export const entries = schema.table(
  'entries',
  {
    id: uuid('id').primaryKey(),
    teamId: uuid('team_id'),
    title: text('title').notNull(),
    description: text('description'),
    location: text('location'),
    startsOn: date('starts_on').notNull(),
    startTime: text('start_time'),
    endsOn: date('ends_on'),
    endTime: text('end_time'),
    timeZone: text('time_zone').notNull(),
    repeat: text('repeat', { enum: repeats }).notNull(),
    interval: integer('repeat_every').notNull(),
    alsoEvery: jsonb('also_every').$type<readonly Weekday[]>().notNull().default([]),
    lastOn: date('last_on'),
    capacity: integer('capacity'),
    guestsEach: integer('guests_each').notNull(),
    version: version(),
  },
  (table) => [index('entries_by_team').on(table.teamId)],
);

export const occurrences = schema.table(
  'occurrences',
  {
    id: uuid('id').primaryKey(),
    entryId: uuid('entry_id')
      .notNull()
      .references(() => entries.id, { onDelete: 'cascade' }),
    originalOn: date('original_on').notNull(),
    allDay: boolean('all_day').notNull(),
    startsOn: date('starts_on').notNull(),
    endsOn: date('ends_on').notNull(),
    startsAt: instant('starts_at').notNull(),
    endsAt: instant('ends_at').notNull(),
    moved: boolean('moved').notNull(),
    cancelled: boolean('cancelled').notNull(),
    reminded: boolean('reminded').notNull(),
    version: version(),
  },
  (table) => [
    uniqueIndex('occurrences_once').on(table.entryId, table.originalOn),
    index('occurrences_by_start').on(table.startsAt, table.id),
  ],
);

export const answers = schema.table(
  'answers',
  {
    id: uuid('id').primaryKey(),
    occurrenceId: uuid('occurrence_id')
      .notNull()
      .references(() => occurrences.id, { onDelete: 'cascade' }),
    personId: uuid('person_id').notNull(),
    state: text('state', { enum: answerStates }).notNull(),
    guests: integer('guests').notNull(),
    turn: integer('turn').notNull(),
    attended: boolean('attended'),
    version: version(),
  },
  (table) => [
    uniqueIndex('answers_once').on(table.occurrenceId, table.personId),
    index('answers_by_person').on(table.personId),
  ],
);
