import { applicationStates, termStates, tiers, voteChoices } from '@guildhall/domain/governance';
import { sql } from 'drizzle-orm';
import { bigint, boolean, date, index, pgSchema, primaryKey, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('governance');

export const applications = schema.table(
  'applications',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    tier: text('tier', { enum: tiers }).notNull(),
    motivation: text('motivation').notNull(),
    state: text('state', { enum: applicationStates }).notNull(),
    meetingOn: date('meeting_on'),
    note: text('note'),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [
    uniqueIndex('applications_one_pending').on(table.personId).where(sql`${table.state} = 'submitted'`),
    index('applications_by_person').on(table.personId),
  ],
);

export const steps = appendOnly(
  schema.table(
    'application_steps',
    {
      id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
      applicationId: uuid('application_id')
        .notNull()
        .references(() => applications.id),
      state: text('state', { enum: applicationStates }).notNull(),
      actorId: uuid('actor_id'),
      at: instant('at').notNull(),
    },
    (table) => [index('application_steps_by_application').on(table.applicationId)],
  ),
);

export const votes = schema.table(
  'votes',
  {
    applicationId: uuid('application_id')
      .notNull()
      .references(() => applications.id),
    voterId: uuid('voter_id').notNull(),
    choice: text('choice', { enum: voteChoices }).notNull(),
    at: instant('at').notNull(),
  },
  (table) => [primaryKey({ columns: [table.applicationId, table.voterId] })],
);

export const terms = schema.table(
  'terms',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    tier: text('tier', { enum: tiers }).notNull(),
    startsAt: instant('starts_at').notNull(),
    lastDayOn: date('last_day_on').notNull(),
    expiresAt: instant('expires_at').notNull(),
    state: text('state', { enum: termStates }).notNull(),
    reminded: boolean('reminded').notNull(),
    version: version(),
  },
  (table) => [
    uniqueIndex('terms_one_running').on(table.personId).where(sql`${table.state} = 'running'`),
    index('terms_by_person').on(table.personId),
  ],
);
