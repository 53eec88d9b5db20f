import type { Change } from '@guildhall/domain/audit';
import { isNotNull } from 'drizzle-orm';
import { bigint, index, jsonb, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { appendOnly, instant } from '../kernel/repository/index.ts';

export const schema = pgSchema('audit');

export const entries = appendOnly(
  schema.table(
    'entries',
    {
      id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
      at: instant('at').notNull(),
      actorId: uuid('actor_id'),
      action: text('action').notNull(),
      subjectType: text('subject_type').notNull(),
      subjectId: text('subject_id').notNull(),
      facts: jsonb('facts').$type<Readonly<Record<string, string>>>().notNull(),
    },
    (table) => [
      index('entries_by_time').on(table.at, table.id),
      index('entries_by_subject').on(table.subjectId),
      index('entries_by_actor').on(table.actorId, table.at, table.id),
      index('entries_by_type').on(table.subjectType, table.at, table.id),
    ],
  ),
);

export const details = schema.table(
  'details',
  {
    entryId: bigint('entry_id', { mode: 'number' })
      .primaryKey()
      .references(() => entries.id),
    reason: text('reason'),
    changes: jsonb('changes').$type<readonly Change[]>().notNull(),
  },
  (table) => [index('details_with_reason').on(table.entryId).where(isNotNull(table.reason))],
);

/** A trigger keeps the sum of these equal to the number of entries. Writers add rows, so none waits for another. */
export const tallies = schema.table('tallies', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  count: bigint('count', { mode: 'number' }).notNull(),
});
