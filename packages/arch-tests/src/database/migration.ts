import { type Node, SqlError } from 'libpg-query';
import { lineAtByte, parseSql } from '../sql/parser.ts';
import type { Reference } from '../sql/reference.ts';
import { referencesIn } from '../sql/references.ts';
import { readText } from '../workspace/files.ts';

export interface Migration {
  readonly path: string;
  readonly statements: readonly Node[];
  /** On which each statement starts. */
  readonly lines: readonly number[];
  readonly references: readonly Reference[];
  /** Set if it is not valid SQL. */
  readonly error?: { readonly line: number; readonly message: string };
}

export function readMigration(path: string): Migration {
  const sql = readText(path);
  if (sql.trim() === '') return { path, statements: [], lines: [], references: [] };
  try {
    const { stmts = [] } = parseSql(sql);
    const lines = stmts.map(({ stmt_location = 0 }) => lineAtByte(sql, stmt_location));
    return { path, statements: stmts.flatMap(({ stmt }) => stmt ?? []), lines, references: referencesIn(sql) };
  } catch (error) {
    const position = error instanceof SqlError ? (error.sqlDetails?.cursorPosition ?? 0) : 0;
    const line = sql.slice(0, position).split('\n').length;
    return { path, statements: [], lines: [], references: [], error: { line, message: (error as Error).message } };
  }
}
