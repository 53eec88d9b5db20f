import type { Repository, Scope } from '@guildhall/application/kernel';
import { NotFound } from '@guildhall/domain/kernel';
import { and, count, type SQL, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { prepareForCells, rowMaker } from './cells.ts';
import { givenFields, givenRows, type Row, type TableShape } from './table-shape.ts';

type Reads = Pick<Repository<Row, unknown>, 'get' | 'find' | 'lock' | 'getByIds' | 'all' | 'count' | 'exists'>;

export function tableReads(db: PgRemoteDatabase, shape: TableShape, entity: string): Reads {
  const { table, columns, keyFields, keyMatches, within } = shape;
  const keyColumns = keyFields.map(([, column]) => column);
  const select = (where: SQL | undefined) => db.select(columns).from(table).where(where);

  const [only] = keyColumns.length === 1 ? keyColumns : [];
  const keys = sql.placeholder('keys');
  const amongKeys = only
    ? sql`${only} = any(${keys})`
    : sql`(${sql.join(keyColumns, sql`, `)}) in (select ${givenFields(keyFields)} from ${givenRows(keyFields, keys)})`;

  const one = preparedByScope((scope) => select(and(keyMatches, within(scope))).prepare('one'));
  const locked = preparedByScope((scope) =>
    select(and(keyMatches, within(scope)))
      .for('no key update')
      .prepare('locked'),
  );
  const some = preparedByScope((scope) => select(and(amongKeys, within(scope))).prepare('some'));
  const every = preparedByScope((scope) =>
    prepareForCells(
      db,
      select(within(scope))
        .orderBy(...keyColumns)
        .getSQL(),
    ),
  );
  const toRow = rowMaker(shape);

  async function first(statement: typeof one, key: unknown, scope: Scope | undefined): Promise<Row | undefined> {
    return shape.isWellFormed(key) ? (await statement(scope).execute(shape.partsOf(key)))[0] : undefined;
  }

  function expected(row: Row | undefined, key: unknown): Row {
    if (!row) throw new NotFound(entity, shape.textOf(key));
    return row;
  }

  return {
    find: (key, scope) => first(one, key, scope),
    get: async (key, scope) => expected(await first(one, key, scope), key),
    lock: async (key, scope) => expected(await first(locked, key, scope), key),
    exists: async (key, scope) => (await first(one, key, scope)) !== undefined,
    all: async (scope) => (await every(scope)()).map(toRow),
    count: async (scope) => (await db.select({ n: count() }).from(table).where(within(scope)))[0]?.n ?? 0,

    async getByIds(candidates, scope) {
      const wellFormed = candidates.filter(shape.isWellFormed);
      if (wellFormed.length === 0) return [];
      return some(scope).execute({ keys: only ? wellFormed : JSON.stringify(wellFormed) });
    },
  };
}

/** Building a statement costs about twice what running it does, so each is built once. */
function preparedByScope<Statement>(build: (scope: Scope | undefined) => Statement): typeof build {
  const statements: Statement[] = [];
  return (scope) => {
    const slot = (scope?.includeDeleted ? 1 : 0) + (scope?.activeOnly ? 2 : 0);
    statements[slot] ??= build(scope);
    return statements[slot];
  };
}
