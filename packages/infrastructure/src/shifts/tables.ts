import type { Id } from '@guildhall/domain/kernel';
import { admissions, entryStates, offerStates, signUpStates } from '@guildhall/domain/shifts';
import { sql } from 'drizzle-orm';
import { check, date, index, integer, pgSchema, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('shifts');

const ids = (name: string) => uuid(name).array().$type<readonly Id[]>().notNull().default([]);

export const events = schema.table('events', {
  id: uuid('id').primaryKey(),
  name: text('name').notNull(),
  description: text('description'),
  timeZone: text('time_zone').notNull(),
  startsOn: date('starts_on').notNull(),
  endsOn: date('ends_on').notNull(),
  buildStartsOn: date('build_starts_on'),
  strikeEndsOn: date('strike_ends_on'),
  opensAt: instant('opens_at'),
  opensHoursBefore: integer('opens_hours_before'),
  withdrawHoursBefore: integer('withdraw_hours_before'),
  noShowLimit: integer('no_show_limit'),
  version: version(),
});

export const rotas = schema.table(
  'rotas',
  {
    id: uuid('id').primaryKey(),
    eventId: uuid('event_id')
      .notNull()
      .references(() => events.id, { onDelete: 'cascade' }),
    teamId: uuid('team_id').notNull(),
    name: text('name').notNull(),
    description: text('description'),
    admission: text('admission', { enum: admissions }).notNull(),
    tags: text('tags').array().$type<readonly string[]>().notNull().default([]),
    qualificationIds: ids('qualification_ids'),
    version: version(),
  },
  (table) => [index('rotas_by_event').on(table.eventId)],
);

/** Triggers keep the event and the headcount, so that a page of shifts is one read of one index. */
export const shifts = schema.table(
  'shifts',
  {
    id: uuid('id').primaryKey(),
    rotaId: uuid('rota_id')
      .notNull()
      .references(() => rotas.id, { onDelete: 'cascade' }),
    title: text('title').notNull(),
    notes: text('notes'),
    startsAt: instant('starts_at').notNull(),
    endsAt: instant('ends_at').notNull(),
    minimum: integer('minimum').notNull(),
    maximum: integer('maximum').notNull(),
    qualificationIds: ids('qualification_ids'),
    cancelledAt: instant('cancelled_at'),
    eventId: uuid('event_id'),
    confirmed: integer('confirmed').notNull().default(0),
    pending: integer('pending').notNull().default(0),
    waiting: integer('waiting').notNull().default(0),
    foldedTitle: text('folded_title').generatedAlwaysAs(sql`kernel.fold(title)`),
    version: version(),
  },
  (table) => [
    index('shifts_by_rota').on(table.rotaId),
    index('shifts_by_start')
      .on(table.eventId, table.startsAt, table.id, table.rotaId)
      .where(sql`${table.cancelledAt} is null`),
    check('shifts_sound', sql`starts_at < ends_at and minimum between 0 and maximum`),
  ],
);

/** The migration adds `sign_ups_no_overlap`, an exclusion constraint, which Drizzle cannot declare. */
export const signUps = schema.table(
  'sign_ups',
  {
    id: uuid('id').primaryKey(),
    shiftId: uuid('shift_id')
      .notNull()
      .references(() => shifts.id, { onDelete: 'cascade' }),
    personId: uuid('person_id').notNull(),
    state: text('state', { enum: signUpStates }).notNull(),
    reason: text('reason'),
    startsAt: instant('starts_at').notNull(),
    endsAt: instant('ends_at').notNull(),
    createdAt: instant('created_at').notNull(),
    remindedAt: instant('reminded_at'),
    checkedInAt: instant('checked_in_at'),
    waiver: text('waiver'),
    version: version(),
  },
  (table) => [
    uniqueIndex('sign_ups_once')
      .on(table.shiftId, table.personId)
      .where(sql`${table.state} in ('confirmed', 'pending', 'waiting')`),
    index('sign_ups_by_shift').on(table.shiftId, table.state),
    index('sign_ups_by_person').on(table.personId, table.endsAt),
    index('sign_ups_to_remind')
      .on(table.startsAt)
      .where(sql`${table.state} = 'confirmed' and ${table.remindedAt} is null`),
  ],
);

export const feeds = schema.table('feeds', {
  personId: uuid('person_id').primaryKey(),
  secretHash: text('secret_hash').notNull().unique('feeds_by_secret'),
  createdAt: instant('created_at').notNull(),
});

export const availabilities = schema.table(
  'availabilities',
  {
    eventId: uuid('event_id')
      .notNull()
      .references(() => events.id, { onDelete: 'cascade' }),
    personId: uuid('person_id').notNull(),
    days: date('days').array().$type<readonly string[]>().notNull(),
  },
  (table) => [
    primaryKey({ columns: [table.eventId, table.personId] }),
    index('availabilities_by_person').on(table.personId),
  ],
);

export const offers = schema.table(
  'offers',
  {
    id: uuid('id').primaryKey(),
    signUpId: uuid('sign_up_id')
      .notNull()
      .references(() => signUps.id, { onDelete: 'cascade' }),
    personId: uuid('person_id').notNull(),
    recipientId: uuid('recipient_id').notNull(),
    wantedSignUpId: uuid('wanted_sign_up_id').references(() => signUps.id, { onDelete: 'cascade' }),
    state: text('state', { enum: offerStates }).notNull(),
    awaitedShiftIds: ids('awaited_shift_ids'),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [
    uniqueIndex('offers_once').on(table.signUpId).where(sql`${table.state} in ('offered', 'accepted')`),
    index('offers_by_sign_up').on(table.signUpId),
    index('offers_by_wanted').on(table.wantedSignUpId),
    index('offers_by_person').on(table.personId),
    index('offers_by_recipient').on(table.recipientId),
  ],
);

export const hoursEntries = schema.table(
  'hours_entries',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    teamId: uuid('team_id').notNull(),
    eventId: uuid('event_id').references(() => events.id, { onDelete: 'set null' }),
    workedOn: date('worked_on').notNull(),
    minutes: integer('minutes').notNull(),
    reason: text('reason').notNull(),
    state: text('state', { enum: entryStates }).notNull(),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [index('hours_by_day').on(table.workedOn, table.id), index('hours_by_person').on(table.personId)],
);

/** How many of a rota's shifts are not cancelled, kept by a trigger, so that an event's total needs no counting. */
export const rotaTotals = schema.table('rota_totals', {
  rotaId: uuid('rota_id')
    .primaryKey()
    .references(() => rotas.id, { onDelete: 'cascade' }),
  count: integer('count').notNull(),
});

/**
 * What a person's sign-ups and approved entries come to in a year, past and future, kept by triggers. `parts` counts
 * them. The year 0 stands for all years.
 */
export const hoursTotals = schema.table(
  'hours_totals',
  {
    personId: uuid('person_id').notNull(),
    year: integer('year').notNull(),
    minutes: integer('minutes').notNull(),
    missed: integer('missed').notNull(),
    parts: integer('parts').notNull(),
  },
  (table) => [primaryKey({ columns: [table.year, table.personId] })],
);
