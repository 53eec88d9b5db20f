import { roleNames } from '@guildhall/domain/kernel';
import { index, pgSchema, text, unique, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('roles');

// Drizzle cannot describe an exclusion constraint, so `assignments_no_overlap` stands in the migration alone.
export const assignments = schema.table(
  'assignments',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    role: text('role', { enum: roleNames }).notNull(),
    startsAt: instant('starts_at').notNull(),
    endsAt: instant('ends_at'),
    version: version(),
  },
  (table) => [index('assignments_by_person').on(table.personId)],
);

/** The assignments whose end the other domains have been told of. */
export const announcedEnds = schema.table('announced_ends', {
  id: uuid('id')
    .primaryKey()
    .references(() => assignments.id),
  at: instant('at').notNull(),
});

export const proposals = schema.table(
  'proposals',
  {
    id: uuid('id').primaryKey(),
    personId: uuid('person_id').notNull(),
    role: text('role', { enum: roleNames }).notNull(),
    startsAt: instant('starts_at'),
    endsAt: instant('ends_at'),
    reason: text('reason'),
    proposerId: uuid('proposer_id').notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [unique('proposals_once').on(table.personId, table.role)],
);
