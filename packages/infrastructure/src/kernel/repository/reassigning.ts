import type { Reassignment } from '@guildhall/application/kernel';
import { and, eq, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import type { Row, TableShape } from './table-shape.ts';

/** Moves rows from one person to another, deleted rows included. The field may be part of the key. */
export function reassigning(
  db: PgRemoteDatabase,
  { table, columns }: TableShape,
): (how: Reassignment) => Promise<Row[]> {
  const columnOf = (name: string): PgColumn => columns[name] as PgColumn;

  function dropDoubles({ field, from, to, oncePer = [] }: Reassignment): Promise<Row[]> {
    const kept = (name: string) => sql`kept.${sql.identifier(columnOf(name).name)}`;
    const alike = and(
      sql`${kept(field)} = ${to}`,
      ...oncePer.map((name) => sql`${kept(name)} is not distinct from ${columnOf(name)}`),
    );
    return db
      .delete(table)
      .where(and(eq(columnOf(field), from), sql`exists (select from ${table} as kept where ${alike})`))
      .returning(columns);
  }

  return async (how) => {
    const { field, from, to, oncePer } = how;
    const dropped = oncePer ? await dropDoubles(how) : [];
    const moved: Row[] = await db
      .update(table)
      .set({ [field]: to, ...(columns.version && { version: sql`${columns.version} + 1` }) })
      .where(eq(columnOf(field), from))
      .returning(columns);
    return [...dropped, ...moved.map((row) => ({ ...row, [field]: from })), ...moved];
  };
}
