import type { DefElem, Node, RawStmt, WithClause } from 'libpg-query';
import { mentionsOf } from './mentions.ts';
import { lineAtByte, parseSql, partsOf } from './parser.ts';
import { type Embedded, embeddedIn } from './procedural.ts';
import { type Mention, mention, type Reference } from './reference.ts';
import { type Fields, isFields } from './tree.ts';

/** Everything that a script names, the bodies of its routines included. Throws if it is not valid SQL. */
export function referencesIn(sql: string, localNames: ReadonlySet<string> = new Set()): Reference[] {
  const statements = parseSql(sql).stmts ?? [];
  return statements.flatMap((statement) => [
    ...[...walk(statement.stmt, localNames, statement.stmt_location ?? 0)].map(([found, offset]) => ({
      ...found,
      line: lineAtByte(sql, offset),
    })),
    ...referencesInBody(sql, statement, transitionTablesOf(statement, statements)),
  ]);
}

/** The names under which the script's triggers hand their own table's changed rows to this function. */
function transitionTablesOf({ stmt }: RawStmt, statements: readonly RawStmt[]): Set<string> {
  const routine = stmt && 'CreateFunctionStmt' in stmt ? partsOf(stmt.CreateFunctionStmt.funcname).join('.') : '';
  const transitions = statements
    .flatMap(({ stmt: each }) => (each && 'CreateTrigStmt' in each ? each.CreateTrigStmt : []))
    .flatMap(({ funcname, transitionRels = [] }) => (partsOf(funcname).join('.') === routine ? transitionRels : []));
  return new Set(transitions.flatMap((each) => ('TriggerTransition' in each && each.TriggerTransition.name) || []));
}

function* walk(value: unknown, ctes: ReadonlySet<string>, outerOffset: number): Generator<[Mention, number]> {
  if (!isFields(value)) return;
  const offset = typeof value.location === 'number' && value.location >= 0 ? value.location : outerOffset;
  for (const found of [...mentionsOf(value as Node), ...namedBy(value, ctes)]) yield [found, offset];

  // A locking clause names aliases, not relations.
  const { withClause, lockingClause: _, ...children } = value;
  const { ctes: definitions = [], recursive } = (withClause ?? {}) as WithClause;
  const names = definitions.map((each) => ('CommonTableExpr' in each ? (each.CommonTableExpr.ctename ?? '') : ''));
  for (const [index, definition] of definitions.entries()) {
    yield* walk(definition, new Set([...ctes, ...(recursive ? names : names.slice(0, index))]), offset);
  }
  const visible = names.length > 0 ? new Set([...ctes, ...names]) : ctes;
  for (const child of Object.values(children)) yield* walk(child, visible, offset);
}

/** Relations and types are known by their fields, as the parser leaves them untagged in many places. */
function namedBy({ relname, schemaname, names }: Fields, ctes: ReadonlySet<string>): Mention[] {
  if (Array.isArray(names)) return [mention('shared', partsOf(names).slice(0, 2))];
  if (typeof relname !== 'string') return [];
  if (typeof schemaname === 'string') return [mention('owned', [schemaname, relname])];
  return ctes.has(relname) ? [] : [mention('owned', [relname])];
}

function referencesInBody(
  script: string,
  { stmt, stmt_location: start = 0, stmt_len }: RawStmt,
  localNames: ReadonlySet<string>,
): Reference[] {
  const options = optionsOf(stmt);
  const body = options.find(({ defname }) => defname === 'as');
  if (!body?.arg) return [];
  const [language = 'plpgsql'] = options.flatMap(({ defname, arg }) =>
    defname === 'language' && arg ? partsOf([arg]) : [],
  );
  const definition = Buffer.from(script).subarray(start, stmt_len && start + stmt_len);
  const text = language === 'sql' && 'List' in body.arg ? partsOf(body.arg.List.items)[0] : undefined;
  const pieces: Embedded[] = language === 'plpgsql' ? embeddedIn(definition.toString()) : [{ sql: text, line: 1 }];

  const linesBefore = lineAtByte(script, body.location ?? start) - 1;
  return pieces.flatMap(({ sql, line }) =>
    (sql === undefined ? [{ ...mention('opaque', ['dynamic SQL']), line: 1 }] : referencesIn(sql, localNames)).map(
      (reference) => ({
        ...reference,
        line: linesBefore + line + reference.line - 1,
      }),
    ),
  );
}

function optionsOf(statement: Node | undefined): DefElem[] {
  const definitions = (options: Node[] = []): DefElem[] =>
    options.flatMap((option) => ('DefElem' in option ? option.DefElem : []));
  if (statement && 'CreateFunctionStmt' in statement) return definitions(statement.CreateFunctionStmt.options);
  return statement && 'DoStmt' in statement ? definitions(statement.DoStmt.args) : [];
}
