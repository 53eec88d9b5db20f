import { SqlError } from 'libpg-query';
import { lineAtByte, scanSql, splitName } from './parser.ts';
import { mention, type Reference } from './reference.ts';
import { referencesIn } from './references.ts';

/**
 * What a piece of a statement names. It is read as a statement, an expression or a clause, and also as a relation,
 * since `a.b` alone may be a column or a table. If no reading parses, its tokens are searched for names that begin
 * with one of `schemas`, which still leaves out strings and comments.
 */
export function referencesInFragment(fragment: string, schemas: readonly string[]): Reference[] {
  if (fragment.trim() === '') return [];
  const reading = attempt(fragment) ?? attempt(`select ${fragment}`) ?? attempt(`select from fragment ${fragment}`);
  const guesses = attempt(`select from ${fragment}`) ?? (reading ? [] : dottedNamesIn(fragment));
  return [...(reading ?? []), ...guesses.filter(({ schema = '' }) => schemas.includes(schema))];
}

function attempt(sql: string): Reference[] | undefined {
  try {
    return referencesIn(sql);
  } catch (error) {
    if (error instanceof SqlError) return undefined;
    throw error;
  }
}

function dottedNamesIn(fragment: string): Reference[] {
  const tokens = tokensOf(fragment);
  return tokens.flatMap(({ text, start }, index) => {
    const [dot, name, next] = tokens.slice(index + 1, index + 4).map((token) => token.text);
    if (dot !== '.' || name === undefined || tokens[index - 1]?.text === '.') return [];
    const kind = next === '(' ? 'shared' : 'owned';
    return { ...mention(kind, splitName(`${text}.${name}`)), line: lineAtByte(fragment, start) };
  });
}

/** A fragment may end inside a string or a quoted name that the next one closes. */
export function tokensOf(fragment: string): ReturnType<typeof scanSql>['tokens'] {
  for (const closing of ['', "'", '"']) {
    try {
      return scanSql(fragment + closing).tokens.filter(({ tokenName }) => !tokenName.endsWith('COMMENT'));
    } catch {}
  }
  return [];
}
