import type { Concealment } from '@guildhall/application/contracts/tasks';
import type { TaskRepository } from '@guildhall/application/tasks';
import { eq, isNotNull, isNull, like, or, type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { alphabetical } from '../kernel/repository/pager.ts';
import { tableRepository } from '../kernel/repository/table-repository.ts';
import { tallies, tasks } from './tables.ts';

type TaskQuery = Parameters<TaskRepository['list']>[0] & Partial<Concealment>;
type Reader = Partial<Record<keyof Concealment, Placeholder>>;

const isOwn = ({ readerId }: Reader): SQL =>
  sql`(${tasks.assigneeId} = ${readerId} or ${tasks.creatorId} = ${readerId})`;

/**
 * A word of one or two letters has no trigram, so the index would be read whole, which is slower than the table.
 * `is true` hides the index. The planner sees the pattern, and drops the other branch.
 */
function titleHas(pattern: Placeholder): SQL {
  const matches = like(tasks.foldedTitle, sql`${pattern}`);
  return sql`case when length(${pattern}::text) > length('%ab%') then ${matches} else (${matches}) is true end`;
}

/** From the tallies, for a list that is narrowed by nothing but its state and what its reader may not see. */
function talliedTotal(query: TaskQuery, reader: Reader): SQL | undefined {
  if ([query.assigneeId, query.teamId, query.assigned].some((filter) => filter !== undefined)) return undefined;
  const inState = (state: SQLWrapper): SQL => (query.state ? sql`${state} = ${query.state}`.inlineParams() : sql`true`);
  const tallied = sql`select coalesce(sum(${tallies.count}), 0) from ${tallies} where ${inState(tallies.state)}`;
  if (!query.teamIds) return tallied;
  // A count that stops early is cheaper than a count of all that is concealed.
  if (query.countUpTo) return undefined;
  const concealed = sql`select count(*) from ${tasks}
    where ${tasks.teamId} = any(${reader.teamIds}::uuid[]) and ${inState(tasks.state)}`;
  return sql`select (${tallied}) - (${concealed}) + (${concealed} and ${isOwn(reader)})`;
}

export function taskRepository(database: Database): TaskRepository {
  return tableRepository(
    database,
    tasks,
    { entity: 'task', freeText: ['title', 'description'] },
    ({ pager, rowsWhere }) => {
      const page = pager<TaskQuery>({
        filters: {
          assigneeId: (id) => eq(tasks.assigneeId, id),
          teamId: (id) => eq(tasks.teamId, id),
          teamIds: (concealed, reader) => sql`(
            ${tasks.teamId} is null or ${tasks.teamId} not in (select unnest(${concealed}::uuid[])) or ${isOwn(reader)})`,
        },
        choices: {
          state: (state) => eq(tasks.state, state),
          assigned: (assigned) => (assigned ? isNotNull(tasks.assigneeId) : isNull(tasks.assigneeId)),
        },
        search: titleHas,
        sorts: { createdAt: tasks.createdAt, dueOn: tasks.dueOn, title: alphabetical(tasks.title) },
        total: talliedTotal,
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
