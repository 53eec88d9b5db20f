import { parseProcedural, scanSql } from './parser.ts';
import { isFields } from './tree.ts';

/** SQL inside a routine, with its line in the body. It has no text if the routine builds it at run time. */
export interface Embedded {
  readonly sql: string | undefined;
  readonly line: number;
}

const dynamicParts = new Set(['PLpgSQL_stmt_dynexecute', 'PLpgSQL_stmt_dynfors', 'dynquery']);
const parseModes = { statement: 0, expression: 2 };

/** Every query and expression in the body of one PL/pgSQL definition or DO block. */
export function embeddedIn(definition: string): Embedded[] {
  return [...walk(parseProcedural(definition), 1)];
}

function* walk(value: unknown, outerLine: number): Generator<Embedded> {
  if (!isFields(value)) return;
  const line = typeof value.lineno === 'number' ? value.lineno : outerLine;
  if (typeof value.query === 'string') yield { sql: asStatement(value.query, value.parseMode), line };
  for (const [key, child] of Object.entries(value)) {
    if (dynamicParts.has(key) && isFields(child)) yield { sql: undefined, line: Number(child.lineno ?? line) };
    yield* walk(child, line);
  }
}

function asStatement(query: string, mode: unknown = parseModes.statement): string {
  if (mode === parseModes.statement) return query;
  if (mode === parseModes.expression) return `select ${query}`;
  const assignment = scanSql(query).tokens.find(({ text }) => text === ':=' || text === '=');
  return `select ${Buffer.from(query).subarray(assignment?.end)}`;
}
