import type { Concealment } from '@guildhall/application/contracts/tasks';
import type { TaskRepository } from '@guildhall/application/tasks';
import { eq, isNotNull, isNull, like, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical } from '../kernel/repository/pager.ts';
import { tableRepository } from '../kernel/repository/table-repository.ts';
import { tasks } from './tables.ts';

type TaskQuery = Parameters<TaskRepository['list']>[0];

export function taskRepository(database: Database): TaskRepository {
  return tableRepository(
    database,
    tasks,
    { entity: 'task', freeText: ['title', 'description'] },
    ({ pager, rowsWhere }) => {
      const page = pager<TaskQuery & Partial<Concealment>>({
        filters: {
          assigneeId: (id) => eq(tasks.assigneeId, id),
          teamId: (id) => eq(tasks.teamId, id),
          teamIds: (concealed, { readerId }) => sql`(
          ${tasks.teamId} is null or ${tasks.teamId} not in (select unnest(${concealed}::uuid[]))
          or ${tasks.assigneeId} = ${readerId} or ${tasks.creatorId} = ${readerId})`,
        },
        choices: {
          state: (state) => eq(tasks.state, state),
          assigned: (assigned) => (assigned ? isNotNull(tasks.assigneeId) : isNull(tasks.assigneeId)),
        },
        search: (pattern) => like(tasks.foldedTitle, sql`${pattern}`),
        sorts: { createdAt: tasks.createdAt, dueOn: tasks.dueOn, title: alphabetical(tasks.title) },
      });
      return {
        withTitles: rowsWhere((titles) => sql`${tasks.title} in (select unnest(${titles}::text[]))`),
        ofPerson: rowsWhere((id) => or(eq(tasks.assigneeId, id), eq(tasks.creatorId, id))),
        list: (query: TaskQuery, concealment?: Concealment) =>
          page(concealment?.teamIds.length ? { ...query, ...concealment } : query),
      };
    },
  );
}
