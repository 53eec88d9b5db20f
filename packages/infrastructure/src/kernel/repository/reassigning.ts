import type { Reassignment } from '@guildhall/application/kernel';
import { and, eq, not, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import type { Row, TableShape } from './table-shape.ts';

/** Moves rows from one person to another, deleted rows included. The field may be part of the key. */
export function reassigning(
  db: PgRemoteDatabase,
  { table, columns }: TableShape,
): (how: Reassignment) => Promise<Row[]> {
  const columnOf = (name: string): PgColumn => columns[name] as PgColumn;

  function isDouble({ field, to, oncePer = [] }: Reassignment): SQL {
    const kept = (name: string) => sql`kept.${sql.identifier(columnOf(name).name)}`;
    const alike = and(
      sql`${kept(field)} = ${to}`,
      ...oncePer.map((name) => sql`${kept(name)} is not distinct from ${columnOf(name)}`),
    );
    return sql`exists (select from ${table} as kept where ${alike})`;
  }

  return async (how) => {
    const { field, from, to, oncePer, double } = how;
    const isTheirs = eq(columnOf(field), from);
    const dropped: Row[] =
      oncePer && double !== 'stays'
        ? await db
            .delete(table)
            .where(and(isTheirs, isDouble(how)))
            .returning(columns)
        : [];
    const moved: Row[] = await db
      .update(table)
      .set({ [field]: to, ...(columns.version && { version: sql`${columns.version} + 1` }) })
      .where(and(isTheirs, oncePer && not(isDouble(how))))
      .returning(columns);
    return [...dropped, ...moved.map((row) => ({ ...row, [field]: from })), ...moved];
  };
}
