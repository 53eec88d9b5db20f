import { languages } from '@guildhall/application/kernel';
import { taskStates } from '@guildhall/domain/tasks';
import { sql } from 'drizzle-orm';
import { bigint, date, index, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { alphabetical, instant, letterPairs, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('tasks');

export const tasks = schema.table(
  'tasks',
  {
    id: uuid('id').primaryKey(),
    title: text('title').notNull(),
    description: text('description'),
    assigneeId: uuid('assignee_id'),
    teamId: uuid('team_id'),
    dueOn: date('due_on'),
    state: text('state', { enum: taskStates }).notNull(),
    creatorId: uuid('creator_id'),
    createdAt: instant('created_at').notNull(),
    completedAt: instant('completed_at'),
    version: version(),
    foldedTitle: text('folded_title').generatedAlwaysAs(sql`kernel.fold(title)`),
  },
  (table) => [
    // With whom a task concerns, so that a deep page passes over hidden teams' tasks without reading the table.
    index('tasks_by_age').on(table.createdAt, table.id, table.teamId, table.assigneeId, table.creatorId),
    // Open tasks are the few that most lists want. The further columns let those lists be counted from the index.
    index('tasks_open')
      .on(table.createdAt, table.id, table.teamId, table.assigneeId, table.creatorId)
      .where(sql`${table.state} = 'open'`),
    // For counting: equal keys share one entry, so this is a fraction of the size of the others.
    index('tasks_by_state').on(table.state),
    index('tasks_by_due_date').on(table.dueOn, table.id),
    index('tasks_open_by_due_date').on(table.dueOn, table.id).where(sql`${table.state} = 'open'`),
    ...languages.map((language) => index(`tasks_by_title_${language}`).on(alphabetical(table.title)(language))),
    index('tasks_by_assignee').on(table.assigneeId, table.state),
    index('tasks_by_team').on(table.teamId, table.state),
    index('tasks_by_creator').on(table.creatorId),
    index('tasks_by_words').using('gin', table.foldedTitle.op('gin_trgm_ops')),
    index('tasks_by_letters').using('gin', letterPairs(table.foldedTitle)),
  ],
);

/**
 * Triggers on `tasks` keep the sum of a state's rows equal to its number of tasks, so that a total needs no counting.
 * A state has a row for each writer that it has had at one time, so that no writer waits for another.
 */
export const tallies = schema.table('tallies', {
  id: bigint('id', { mode: 'number' }).primaryKey().generatedAlwaysAsIdentity(),
  state: text('state', { enum: taskStates }).notNull(),
  count: bigint('count', { mode: 'number' }).notNull(),
});
