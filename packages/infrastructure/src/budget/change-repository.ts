import type { ChangeRepository } from '@guildhall/application/budget';
import { eq, type Placeholder, type SQL, sql } from 'drizzle-orm';
import type { Database } from '../kernel/database/database.ts';
import { folded, tableRepository } from '../kernel/repository/index.ts';
import { categories, changes, groups, items } from './tables.ts';

function subjectIsNamed(pattern: Placeholder): SQL {
  const matches = [groups, categories, items].map(
    (table) => sql`select ${table.id} from ${table} where ${folded(table.name)} like ${pattern}`,
  );
  return sql`${changes.subjectId} in (${sql.join(matches, sql` union all `)})`;
}

export function changeRepository(database: Database): ChangeRepository {
  const { insert, list, madeBy } = tableRepository(
    database,
    changes,
    { entity: 'budget change' },
    ({ pager, rowsWhere }) => ({
      madeBy: rowsWhere((id) => eq(changes.actorId, id)),
      list: pager<Parameters<ChangeRepository['list']>[0]>({
        filters: {
          yearId: changes.yearId,
          categoryId: changes.categoryId,
          categoryIds: (ids) => sql`${changes.categoryId} = any(${ids})`,
        },
        search: subjectIsNamed,
        sorts: { at: changes.at },
      }),
    }),
  );
  return { insert, list, madeBy };
}
