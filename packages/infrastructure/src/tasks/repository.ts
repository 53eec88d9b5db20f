import type { Concealment } from '@guildhall/application/contracts/tasks';
import type { TaskRepository } from '@guildhall/application/tasks';
import { eq, isNotNull, isNull, or, sql } from 'drizzle-orm';
import type { Database } from '../kernel/index.ts';
import {
  alphabetical,
  concealing,
  inTrigrams,
  letterPairs,
  oneOf,
  tableRepository,
} from '../kernel/repository/index.ts';
import { tallies, tasks } from './tables.ts';

type TaskQuery = Parameters<TaskRepository['list']>[0] & Partial<Concealment>;

export function taskRepository(database: Database): TaskRepository {
  return tableRepository(
    database,
    tasks,
    { entity: 'task', freeText: ['title', 'description'] },
    ({ pager, rowsWhere }) => {
      const page = pager<TaskQuery>({
        filters: {
          state: oneOf(tasks.state),
          assigneeId: tasks.assigneeId,
          assigned: { each: (assigned) => (assigned ? isNotNull(tasks.assigneeId) : isNull(tasks.assigneeId)) },
          teamId: tasks.teamId,
          teamIds: concealing(tasks.teamId, tasks.assigneeId, tasks.creatorId),
          readerId: false,
        },
        search: inTrigrams(tasks.foldedTitle, letterPairs(tasks.foldedTitle)),
        sorts: { createdAt: tasks.createdAt, dueOn: tasks.dueOn, title: alphabetical(tasks.title) },
        tallies: { count: tallies.count, by: { state: tallies.state } },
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
