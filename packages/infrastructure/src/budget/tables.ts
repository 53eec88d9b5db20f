import { changeActions, type Figures, flows, yearStates } from '@guildhall/domain/budget';
import { sql } from 'drizzle-orm';
import {
  bigint,
  boolean,
  date,
  foreignKey,
  index,
  jsonb,
  pgSchema,
  primaryKey,
  text,
  uniqueIndex,
  uuid,
} from 'drizzle-orm/pg-core';
import { appendOnly, instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('budget');

const foldedName = sql`kernel.fold(name)`;
// Erasing a person can blank two names into the same one, and must not fail on that.
const notBlanked = sql`name not like '%[…]%'`;

export const years = schema.table(
  'years',
  {
    id: uuid('id').primaryKey(),
    name: text('name').notNull(),
    currency: text('currency').notNull(),
    state: text('state', { enum: yearStates }).notNull(),
    createdAt: instant('created_at').notNull(),
    startsOn: date('starts_on'),
    endsOn: date('ends_on'),
    version: version(),
  },
  (table) => [
    uniqueIndex('years_one_name').on(foldedName).where(notBlanked),
    uniqueIndex('years_one_active').on(table.state).where(sql`${table.state} = 'active'`),
  ],
);

export const groups = schema.table(
  'groups',
  {
    id: uuid('id').primaryKey(),
    yearId: uuid('year_id').notNull(),
    name: text('name').notNull(),
    flow: text('flow', { enum: flows }).notNull(),
    restricted: boolean('restricted').notNull(),
    version: version(),
  },
  (table) => [
    foreignKey({ name: 'groups_in_year', columns: [table.yearId], foreignColumns: [years.id] }),
    uniqueIndex('groups_one_name').on(table.yearId, foldedName).where(notBlanked),
  ],
);

export const categories = schema.table(
  'categories',
  {
    id: uuid('id').primaryKey(),
    yearId: uuid('year_id').notNull(),
    groupId: uuid('group_id').notNull(),
    name: text('name').notNull(),
    teamId: uuid('team_id'),
    source: text('source'),
    version: version(),
  },
  (table) => [
    foreignKey({ name: 'categories_in_group', columns: [table.groupId], foreignColumns: [groups.id] }),
    uniqueIndex('categories_one_name').on(table.groupId, foldedName).where(notBlanked),
    uniqueIndex('categories_one_source').on(table.yearId, table.source),
    index('categories_by_year').on(table.yearId),
  ],
);

export const items = schema.table(
  'items',
  {
    id: uuid('id').primaryKey(),
    categoryId: uuid('category_id').notNull(),
    name: text('name').notNull(),
    note: text('note'),
    planned: bigint('planned', { mode: 'number' }).notNull(),
    actual: bigint('actual', { mode: 'number' }).notNull(),
    version: version(),
  },
  (table) => [
    foreignKey({ name: 'items_in_category', columns: [table.categoryId], foreignColumns: [categories.id] }),
    index('items_by_category').on(table.categoryId),
  ],
);

export const bookings = appendOnly(
  schema.table(
    'bookings',
    {
      cause: text('cause').primaryKey(),
      categoryId: uuid('category_id').notNull(),
      amount: bigint('amount', { mode: 'number' }).notNull(),
    },
    (table) => [
      foreignKey({ name: 'bookings_in_category', columns: [table.categoryId], foreignColumns: [categories.id] }),
      index('bookings_by_category').on(table.categoryId),
    ],
  ),
);

export const salesLines = schema.table(
  'sales_lines',
  {
    yearId: uuid('year_id')
      .notNull()
      .references(() => years.id, { onDelete: 'cascade' }),
    originId: uuid('origin').notNull(),
    startsOn: date('starts_on').notNull(),
    endsOn: date('ends_on').notNull(),
    projected: boolean('projected').notNull(),
    sold: bigint('sold', { mode: 'number' }).notNull(),
    revenue: bigint('revenue', { mode: 'number' }).notNull(),
    fees: bigint('fees', { mode: 'number' }).notNull(),
    tax: bigint('tax', { mode: 'number' }).notNull(),
    donations: bigint('donations', { mode: 'number' }).notNull(),
  },
  (table) => [primaryKey({ columns: [table.yearId, table.startsOn, table.originId] })],
);

// It has no foreign keys, because it outlives what it tells of.
export const changes = appendOnly(
  schema.table(
    'changes',
    {
      id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
      yearId: uuid('year_id').notNull(),
      categoryId: uuid('category_id'),
      subjectId: uuid('subject_id').notNull(),
      action: text('action', { enum: changeActions }).notNull(),
      before: jsonb('before').$type<Figures>().notNull(),
      after: jsonb('after').$type<Figures>().notNull(),
      actorId: uuid('actor_id'),
      at: instant('at').notNull(),
    },
    (table) => [
      index('changes_by_year').on(table.yearId, table.at, table.id),
      index('changes_by_actor').on(table.actorId),
    ],
  ),
);
