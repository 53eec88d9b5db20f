import { existsSync, readFileSync } from 'node:fs';
import { parseCode } from './code/syntax.ts';
import { declarationsIn } from './database/declarations.ts';
import { trespassOf } from './sql/reference.ts';
import { referencesIn } from './sql/references.ts';

const accepted = new Set<string>();
const appendOnlyBySchema = new Map<string, readonly (string | undefined)[]>();

/**
 * Throws if a statement from a repository of `schema` leaves that schema, or rewrites an append-only table.
 * Tests give it to the database as `onStatement`, so that SQL built at run time meets the same rules as source.
 */
export function checkStatement(schema: string, statement: string): void {
  const key = `${schema} ${statement}`;
  if (accepted.has(key)) return;
  for (const reference of referencesIn(statement)) {
    const { name, rewrites } = reference;
    const rewriting = rewrites && appendOnlyTablesOf(schema).includes(name);
    const problem = trespassOf(schema, reference) ?? (rewriting && `${schema}.${name} is append-only`);
    if (problem) throw new Error(`A repository of ${schema} sent a forbidden statement: ${problem}.\n${statement}`);
  }
  accepted.add(key);
}

function appendOnlyTablesOf(schema: string): readonly (string | undefined)[] {
  const names = appendOnlyBySchema.get(schema) ?? readAppendOnlyTables(schema);
  appendOnlyBySchema.set(schema, names);
  return names;
}

function readAppendOnlyTables(schema: string): (string | undefined)[] {
  const file = new URL(`../../infrastructure/src/${schema}/tables.ts`, import.meta.url);
  if (!existsSync(file)) return [];
  return declarationsIn(parseCode('tables.ts', readFileSync(file, 'utf8')))
    .filter(({ appendOnly }) => appendOnly)
    .map(({ name }) => name);
}
