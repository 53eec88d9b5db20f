import { or, type SQL, sql } from 'drizzle-orm';
import type { PgColumn } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import type { Row, TableShape } from './table-shape.ts';

/** Matches any of the terms, in any case, but not inside a longer word. */
function patternOf(terms: readonly string[], inJson: boolean): string {
  const written = terms.map((term) => (inJson ? JSON.stringify(term).slice(1, -1) : term));
  const escaped = written.sort((a, b) => b.length - a.length).map((term) => term.replace(/[!-/:-@[-`{-~]/g, '\\$&'));
  // In JSON a line break is written \n, whose letter must not count as the start of the word.
  return `(?:(?<![[:alnum:]])|(?<=\\\\[nrt]))(?:${escaped.join('|')})(?![[:alnum:]])`;
}

export function masking(
  db: PgRemoteDatabase,
  { table, columns }: TableShape,
  freeText: readonly string[],
): (terms: readonly string[]) => Promise<Row[]> {
  const fields = Object.entries(columns).filter(([name]) => freeText.includes(name));

  return async (terms) => {
    if (terms.length === 0 || fields.length === 0) return [];
    const textOf = (column: PgColumn): SQL => sql`${column}::text collate "und-x-icu"`;
    const pattern = (column: PgColumn): string => patternOf(terms, column.dataType === 'json');
    const masked = (column: PgColumn): SQL =>
      sql`regexp_replace(${textOf(column)}, ${pattern(column)}, '[…]', 'gi')::${sql.raw(column.getSQLType())}`;
    return db
      .update(table)
      .set({
        ...Object.fromEntries(fields.map(([name, column]) => [name, masked(column)])),
        ...(columns.version && { version: sql`${columns.version} + 1` }),
      })
      .where(or(...fields.map(([, column]) => sql`${textOf(column)} ~* ${pattern(column)}`)))
      .returning(columns);
  };
}
