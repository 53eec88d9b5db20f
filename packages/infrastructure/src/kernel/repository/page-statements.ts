import { defaultPageSize } from '@guildhall/application/kernel';
import { type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { type Cells, prepareForCells } from './cells.ts';
import type { TableShape } from './table-shape.ts';

/**
 * How a page is cut from its list.
 * - `opening`: the first page of the default size. Its bounds are written out, so that PostgreSQL can keep one plan.
 * - `deep`: so far in that it pays to find its keys first, which an index may hold.
 */
export type Cut = 'opening' | 'near' | 'deep';

/** What one form of query selects. Its values are placeholders, and so are its bounds, except in an `opening` cut. */
export interface Selection {
  readonly where: SQL;
  readonly sort: SQLWrapper;
  readonly order: 'asc' | 'desc';
  readonly cut: Cut;
}

export interface PageStatements {
  /** A query for the number of matches, or with `capped` for at most `countUpTo` of them. */
  count(selection: Selection, capped: boolean): SQL;
  /** Like a capped `count`, and planned as if every match were needed. */
  probe(selection: Selection): SQL;
  total(count: SQL): (values: Record<string, unknown>) => Promise<number>;
  /** Each row ends with the total. With `sortAll`, all matches are found first, rather than met along a sorted index. */
  rows(selection: Selection, total: SQL, sortAll?: boolean): (values: Record<string, unknown>) => Promise<Cells[]>;
}

export function pageStatements(db: PgRemoteDatabase, { table, columns, keyFields }: TableShape): PageStatements {
  const keyColumns = keyFields.map(([, column]) => column);
  const key = sql.join(keyColumns, sql`, `);
  const cap = sql` limit ${sql.placeholder('countUpTo')}`;
  const slice = sql`limit ${sql.placeholder('limit')} offset ${sql.placeholder('offset')}`;
  const openingSlice = sql`limit ${defaultPageSize}`.inlineParams();

  return {
    count: ({ where }, capped) =>
      sql`select count(*) from (select from ${table} where ${where}${capped ? cap : undefined}) as found`,

    probe: ({ where }) => sql`with matches as materialized (select from ${table} where ${where})
      select count(*) from (select from matches${cap}) as found`,

    total(count) {
      const run = prepareForCells(db, count);
      return async (values) => Number((await run(values))[0]?.[0]);
    },

    rows({ where, sort, order, cut }, total, sortAll = false) {
      // A key is never null, so that term changes no order. It only keeps the planner from using an index for it.
      const terms = [...(sortAll ? [sql`${keyColumns[0]} is null`] : []), sort, ...keyColumns];
      const ordered = sql`order by ${sql.join(
        terms.map((term) => sql`${term} ${sql.raw(order)}`),
        sql`, `,
      )}`;
      const onPage = sql`where ${where} ${ordered} ${cut === 'opening' ? openingSlice : slice}`;
      const chosen =
        cut === 'deep' ? sql`where (${key}) in (select ${key} from ${table} ${onPage}) ${ordered}` : onPage;
      const fields = sql.join(Object.values(columns), sql`, `);
      return prepareForCells(db, sql`select ${fields}, (${total}) from ${table} ${chosen}`);
    },
  };
}
