import { joiningModes, requestStates, teamRoles } from '@guildhall/domain/teams';
import { sql } from 'drizzle-orm';
import { type AnyPgColumn, bigint, index, pgSchema, text, unique, uniqueIndex, uuid } from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('teams');

export const teams = schema.table(
  'teams',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    description: text('description'),
    parentId: uuid('parent_id').references((): AnyPgColumn => teams.id),
    joining: text('joining', { enum: joiningModes }).notNull(),
    createdAt: instant('created_at').notNull(),
    deletedAt: instant('deleted_at'),
    version: version(),
  },
  (table) => [
    index('teams_by_parent').on(table.parentId),
    uniqueIndex('teams_one_name')
      .on(sql`coalesce(${table.parentId}::text, '')`, sql`kernel.fold(${table.name})`)
      // An erasure may blank two names into the same one.
      .where(sql`${table.deletedAt} is null and ${table.name} not like '%[…]%'`),
  ],
);

export const memberships = schema.table(
  'memberships',
  {
    id: uuid('id').primaryKey(),
    teamId: uuid('team_id')
      .notNull()
      .references(() => teams.id),
    personId: uuid('person_id').notNull(),
    role: text('role', { enum: teamRoles }).notNull(),
    joinedAt: instant('joined_at').notNull(),
    version: version(),
  },
  (table) => [
    unique('memberships_once').on(table.teamId, table.personId),
    index('memberships_by_person').on(table.personId),
  ],
);

export const requests = schema.table(
  'join_requests',
  {
    id: uuid('id').primaryKey(),
    teamId: uuid('team_id')
      .notNull()
      .references(() => teams.id),
    personId: uuid('person_id').notNull(),
    message: text('message'),
    state: text('state', { enum: requestStates }).notNull(),
    reason: text('reason'),
    createdAt: instant('created_at').notNull(),
    version: version(),
  },
  (table) => [
    uniqueIndex('join_requests_one_pending').on(table.teamId, table.personId).where(sql`${table.state} = 'pending'`),
    index('join_requests_by_person').on(table.personId),
    index('join_requests_by_team').on(table.teamId),
  ],
);

export const steps = appendOnly(
  schema.table(
    'request_steps',
    {
      id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
      requestId: uuid('request_id')
        .notNull()
        .references(() => requests.id),
      state: text('state', { enum: requestStates }).notNull(),
      actorId: uuid('actor_id'),
      at: instant('at').notNull(),
    },
    (table) => [index('request_steps_by_request').on(table.requestId)],
  ),
);
