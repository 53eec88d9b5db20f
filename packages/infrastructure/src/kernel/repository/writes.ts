import type { Repository } from '@guildhall/application/kernel';
import { NotFound } from '@guildhall/domain/kernel';
import { and, eq, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { LostRace } from '../database/faults.ts';
import { onFirstUse } from './cells.ts';
import { type Field, givenFields, givenRows, type Row, type TableShape } from './table-shape.ts';

export const writeMethods = [
  'insert',
  'insertMany',
  'update',
  'updateMany',
  'upsert',
  'softDelete',
  'restore',
  'purge',
] as const;

type Writes = Pick<Repository<Row, unknown>, (typeof writeMethods)[number]>;

const list = (items: readonly SQL[]): SQL => sql.join([...items], sql`, `);
const bare = (column: PgColumn): SQL => sql`${sql.identifier(column.name)}`;

export function tableWrites(db: PgRemoteDatabase, shape: TableShape, entity: string): Writes {
  const { table, columns, keyFields, keyMatches, writable } = shape;
  const { version } = columns;
  const changeable = writable.filter(([name]) => name !== 'version' && !keyFields.some(([key]) => key === name));
  const nextVersion = version ? { version: sql`${version} + 1` } : {};
  // Wrapped in `sql`, a placeholder skips the column's encoder, which would turn a null into text.
  const placeholders = (fields: readonly Field[]): Record<string, SQL> =>
    Object.fromEntries(fields.map(([name]) => [name, sql`${sql.placeholder(name)}`]));
  const jsonFields = writable.filter(([, column]) => column.dataType === 'json').map(([name]) => name);

  /** A field that came after a release is optional in its entity, and takes its column's default. */
  function filled(row: Row): Record<string, unknown> {
    const whole = { ...row };
    for (const [name, column] of writable) if (whole[name] === undefined) whole[name] = column.default ?? null;
    return whole;
  }

  function encode(row: Row): Row {
    const encoded = filled(row);
    for (const name of jsonFields) if (encoded[name] !== null) encoded[name] = JSON.stringify(encoded[name]);
    return encoded;
  }

  const insertOne = onFirstUse(() =>
    db.insert(table).values(placeholders(writable)).returning(columns).prepare('insert'),
  );
  const purgeOne = onFirstUse(() => db.delete(table).where(keyMatches).returning(columns).prepare('purge'));
  const updateOne = onFirstUse(() =>
    db
      .update(table)
      .set({ ...placeholders(changeable), ...nextVersion })
      .where(and(keyMatches, version && eq(version, sql.placeholder('version'))))
      .returning(columns)
      .prepare('update'),
  );

  const returning = list(Object.entries(columns).map(([name, column]) => sql`${column} as ${sql.identifier(name)}`));
  const textOfRow = (row: Row): string => shape.textOf(shape.keyOf(row));

  function saved<Result>(row: Result | undefined): Result {
    if (row === undefined) throw new LostRace();
    return row;
  }

  const insert: Writes['insert'] = async (draft) => saved((await insertOne().execute(encode(draft)))[0]);
  const update: Writes['update'] = async (row) => saved((await updateOne().execute(encode(row)))[0]);

  return {
    insert,
    update,
    softDelete: (row, at) => update({ ...row, deletedAt: at }),
    restore: (row) => update({ ...row, deletedAt: null }),

    async insertMany(drafts) {
      if (drafts.length <= 1) return drafts[0] ? [await insert(drafts[0])] : [];
      // PostgreSQL inserts, and returns, the rows of a function scan in their given order.
      return Array.from(
        await db.execute<Row>(sql`
          insert into ${table} (${list(writable.map(([, column]) => bare(column)))})
          select ${givenFields(writable)} from ${givenRows(writable, JSON.stringify(drafts.map(filled)))}
          returning ${returning}`),
      );
    },

    async updateMany(rows) {
      if (rows.length === 0) return [];
      const given = ([name]: Field): SQL => sql`given.${sql.identifier(name)}`;
      const matched: Field[] = version ? [...keyFields, ['version', version]] : [...keyFields];
      const assignments = changeable.map((field) => sql`${bare(field[1])} = ${given(field)}`);
      if (version) assignments.push(sql`${bare(version)} = ${version} + 1`);
      const updated = await db.execute<Row>(sql`
        update ${table} set ${list(assignments)} from ${givenRows(Object.entries(columns), JSON.stringify(rows.map(filled)))}
        where ${and(...matched.map((field) => sql`${field[1]} = ${given(field)}`))}
        returning ${returning}`);
      const byKey = new Map(updated.map((row) => [textOfRow(row), row]));
      return rows.map((row) => saved(byKey.get(textOfRow(row))));
    },

    async upsert(row) {
      const overwrite = Object.fromEntries(changeable.map(([name, column]) => [name, sql`excluded.${bare(column)}`]));
      const [result] = await db
        .insert(table)
        .overridingSystemValue()
        .values(row)
        .onConflictDoUpdate({ target: keyFields.map(([, column]) => column), set: { ...overwrite, ...nextVersion } })
        .returning(columns);
      return saved(result);
    },

    async purge(key) {
      const [row] = shape.isWellFormed(key) ? await purgeOne().execute(shape.partsOf(key)) : [];
      if (!row) throw new NotFound(entity, shape.textOf(key));
      return row;
    },
  };
}
