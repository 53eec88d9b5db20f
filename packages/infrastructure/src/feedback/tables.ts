import { reportStates } from '@guildhall/domain/feedback';
import { sql } from 'drizzle-orm';
import { check, index, pgSchema, text, uuid } from 'drizzle-orm/pg-core';
import { instant, version } from '../kernel/repository/index.ts';

export const schema = pgSchema('feedback');

export const reports = schema.table(
  'reports',
  {
    id: uuid('id').primaryKey(),
    reporterId: uuid('reporter_id').notNull(),
    title: text('title').notNull(),
    description: text('description'),
    path: text('path'),
    state: text('state', { enum: reportStates }).notNull(),
    assigneeId: uuid('assignee_id'),
    teamId: uuid('team_id'),
    createdAt: instant('created_at').notNull(),
    activeAt: instant('active_at').notNull(),
    version: version(),
    foldedWords: text('folded_words').generatedAlwaysAs(sql`kernel.fold(title || ' ' || coalesce(description, ''))`),
  },
  (table) => [
    index('reports_by_activity').on(table.activeAt, table.id),
    index('reports_by_reporter').on(table.reporterId),
    index('reports_by_assignee').on(table.assigneeId),
    index('reports_by_team').on(table.teamId),
    check('reports_person_or_team', sql`assignee_id is null or team_id is null`),
  ],
);

export const replies = schema.table(
  'replies',
  {
    id: uuid('id').primaryKey(),
    reportId: uuid('report_id')
      .notNull()
      .references(() => reports.id, { onDelete: 'cascade' }),
    authorId: uuid('author_id').notNull(),
    text: text('text').notNull(),
    createdAt: instant('created_at').notNull(),
  },
  (table) => [index('replies_by_report').on(table.reportId), index('replies_by_author').on(table.authorId)],
);
