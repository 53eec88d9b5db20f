import { admissions, signUpStates } from '@guildhall/domain/shifts';
import { sql } from 'drizzle-orm';
import { check, date, index, integer, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('shifts');

export const events = schema.table('events', {
  id: uuid('id').primaryKey(),
  name: text('name').notNull(),
  description: text('description'),
  timeZone: text('time_zone').notNull(),
  startsOn: date('starts_on').notNull(),
  endsOn: date('ends_on').notNull(),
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
    version: version(),
  },
  (table) => [index('rotas_by_event').on(table.eventId)],
);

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
    cancelledAt: instant('cancelled_at'),
    version: version(),
  },
  (table) => [
    index('shifts_by_rota').on(table.rotaId),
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
