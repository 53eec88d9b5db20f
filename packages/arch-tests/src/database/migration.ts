import { type Node, SqlError } from 'libpg-query';
import { parseSql } from '../sql/parser.ts';
import type { Reference } from '../sql/reference.ts';
import { referencesIn } from '../sql/references.ts';
import { readText } from '../workspace/files.ts';

export interface Migration {
  readonly path: string;
  readonly statements: readonly Node[];
  readonly references: readonly Reference[];
  /** Set if it is not valid SQL. */
  readonly error?: { readonly line: number; readonly message: string };
}

export function readMigration(path: string): Migration {
  const sql = readText(path);
  if (sql.trim() === '') return { path, statements: [], references: [] };
  try {
    const statements = (parseSql(sql).stmts ?? []).flatMap(({ stmt }) => stmt ?? []);
    return { path, statements, references: referencesIn(sql) };
  } catch (error) {
    const position = error instanceof SqlError ? (error.sqlDetails?.cursorPosition ?? 0) : 0;
    const line = sql.slice(0, position).split('\n').length;
    return { path, statements: [], references: [], error: { line, message: (error as Error).message } };
  }
}
