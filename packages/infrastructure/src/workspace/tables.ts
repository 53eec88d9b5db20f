import {
  type Account,
  accountStates,
  chores,
  type Drift,
  kinds,
  levels,
  modes,
  type Problem,
  type Resource,
  type Settings,
  shapes,
} from '@guildhall/domain/workspace';
import { sql } from 'drizzle-orm';
import { boolean, index, integer, jsonb, pgSchema, text, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('workspace');

const problem = () => jsonb('problem').$type<Problem>();

export const connections = schema.table('connections', {
  id: text('id').primaryKey(),
  serviceAccount: text('service_account').notNull(),
  sealedKey: text('sealed_key').notNull(),
  administrator: text('administrator').notNull(),
  groupMode: text('group_mode', { enum: modes }).notNull(),
  driveMode: text('drive_mode', { enum: modes }).notNull(),
  version: version(),
});

export const runs = schema.table('runs', {
  id: text('id', { enum: chores }).primaryKey(),
  at: instant('at').notNull(),
  count: integer('count').notNull(),
  failures: integer('failures').notNull(),
  problem: problem(),
});

export const resources = schema.table('resources', {
  id: uuid('id').primaryKey(),
  shape: text('shape', { enum: shapes }).notNull(),
  reference: text('reference').notNull().unique(),
  name: text('name').notNull(),
  address: text('address'),
  settings: jsonb('settings').$type<Settings>(),
  drift: jsonb('drift').$type<readonly Drift[]>().notNull(),
  missing: integer('missing').notNull(),
  extra: integer('extra').notNull(),
  skipped: integer('skipped').notNull(),
  comparedAt: instant('compared_at'),
  problem: problem(),
  rosterHash: text('roster_hash'),
  watchedUntil: instant('watched_until'),
  lease: jsonb('lease').$type<NonNullable<Resource['lease']>>(),
});

export const links = schema.table(
  'links',
  {
    id: uuid('id').primaryKey(),
    teamId: uuid('team_id').notNull(),
    kind: text('kind', { enum: kinds }).notNull(),
    asked: text('asked').notNull(),
    level: text('level', { enum: levels }),
    resourceId: uuid('resource_id').references(() => resources.id),
  },
  (table) => [uniqueIndex('links_once').on(table.teamId, table.asked), index('links_by_resource').on(table.resourceId)],
);

export const grants = schema.table(
  'grants',
  {
    id: uuid('id').primaryKey(),
    resourceId: uuid('resource_id')
      .notNull()
      .references(() => resources.id, { onDelete: 'cascade' }),
    personId: uuid('person_id').notNull(),
    address: text('address'),
    reference: text('reference'),
    given: boolean('given').notNull(),
  },
  (table) => [index('grants_by_resource').on(table.resourceId), index('grants_by_person').on(table.personId)],
);

export const outbox = schema.table('outbox', {
  id: uuid('id')
    .primaryKey()
    .references(() => resources.id, { onDelete: 'cascade' }),
  mark: text('mark').notNull(),
  attempts: integer('attempts').notNull(),
  dueAt: instant('due_at'),
});

export const accounts = schema.table(
  'accounts',
  {
    id: uuid('id').primaryKey(),
    reference: text('reference').unique(),
    address: text('address').notNull(),
    givenName: text('given_name').notNull(),
    familyName: text('family_name').notNull(),
    state: text('state', { enum: accountStates }).notNull(),
    administers: boolean('administers').notNull(),
    personId: uuid('person_id'),
    orgUnit: text('org_unit'),
    attempts: integer('attempts').notNull(),
    dueAt: instant('due_at'),
    problem: problem(),
    sealedPassword: text('sealed_password'),
    letter: jsonb('letter').$type<NonNullable<Account['letter']>>(),
  },
  (table) => [
    uniqueIndex('accounts_one_each').on(table.personId),
    uniqueIndex('accounts_asked_once').on(table.address).where(sql`${table.reference} is null`),
    index('accounts_by_address').on(table.address),
  ],
);

export const sightings = schema.table('sightings', {
  hash: text('hash').primaryKey(),
  at: instant('at').notNull(),
});
