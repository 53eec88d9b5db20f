import { fold } from '@guildhall/application/kernel';
import { or, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { folded } from './conditions.ts';
import type { Row, TableShape } from './table-shape.ts';

/** Matches any of the terms, in any case, but not as part of a longer word, number or address. */
function patternOf(terms: readonly string[]): RegExp {
  const alternatives = terms
    .toSorted((a, b) => b.length - a.length)
    .map((term) => {
      const literal = term.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
      return term.includes('@') ? `(?<![._%+-])${literal}(?!-|\\.[\\p{L}\\p{N}])` : literal;
    });
  return new RegExp(`(?<![\\p{L}\\p{N}])(?:${alternatives.join('|')})(?![\\p{L}\\p{N}])`, 'giu');
}

const idOrTime = /^([0-9a-f]{8}-[0-9a-f-]{27}|\d{4}-\d\d-\d\d(T[\d:.]+Z)?)$/;

/** In JSON, only what someone could have typed is touched: never a key, a number, an id or a time. */
function masked(value: unknown, pattern: RegExp): unknown {
  if (typeof value === 'string') return idOrTime.test(value) ? value : value.replace(pattern, '[…]');
  if (Array.isArray(value)) return value.map((item) => masked(item, pattern));
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, masked(item, pattern)]));
}

/** Finds the rows whose free text has one of the terms, and gives them with the terms blanked out. */
export function masking(
  db: PgRemoteDatabase,
  { table, columns, keyOf, textOf }: TableShape,
  freeText: readonly string[],
  uniqueText: readonly string[],
): (terms: readonly string[]) => Promise<Row[]> {
  const fields = Object.entries(columns).filter(([name]) => freeText.includes(name) || uniqueText.includes(name));

  return async (terms) => {
    if (terms.length === 0 || fields.length === 0) return [];
    // The database only narrows the search, so its patterns may be generous: `%` stands for what JSON or LIKE escapes.
    const rough = terms.map((term) => `%${fold(term).replace(/["\\_]/g, '%')}%`);
    const suspects = fields.map(
      ([, column]) => sql`${folded(sql`${column}::text`)} like any(${sql.param(rough)}::text[])`,
    );
    const pattern = patternOf(terms);
    const rows: Row[] = await db
      .select(columns)
      .from(table)
      .where(or(...suspects));
    return rows.flatMap((row): Row[] => {
      const blank = (name: string): unknown => {
        const value = masked(row[name], pattern);
        // Two values could be blanked into the same one, so the end of the row's key stands in.
        return uniqueText.includes(name) && value !== row[name] ? `[…] ${textOf(keyOf(row)).slice(-12)}` : value;
      };
      const blanked = { ...row, ...Object.fromEntries(fields.map(([name]) => [name, blank(name)])) };
      return JSON.stringify(blanked) === JSON.stringify(row) ? [] : [blanked];
    });
  };
}
