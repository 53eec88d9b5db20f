import type { Node } from 'oxc-parser';
import { filled, textOf } from '../code/constants.ts';
import { originOf } from '../code/origins.ts';
import { calleeNameOf, nameOf } from '../code/syntax.ts';
import { referencesInFragment } from '../sql/fragments.ts';
import type { Reference } from '../sql/reference.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { tableBehind } from './table-uses.ts';

/** Stands for a part that is known only at run time. It parses as a value and as a name. */
const unknown = 'unknown_part';

const takesSqlText = new Set<string | undefined>(['raw', 'execute', 'executeSql', 'unsafe']);

/** The SQL in a file, as far as it is spelt out. Any tagged template counts, since a driver's tag can have any name. */
export function sqlIn(workspace: Workspace, file: CodeFile): { node: Node; sql: string }[] {
  function spliced(part: Node): string {
    const table = tableBehind(workspace, file, part);
    if (table) return `"${table.schema}"."${table.name}"`;
    if (part.type !== 'CallExpression' || !part.arguments[0]) return unknown;
    const text = textOf(part.arguments[0], () => unknown);
    if (calleeNameOf(part) === 'raw') return text;
    return calleeNameOf(part) === 'identifier' || nameOf(part.callee) === 'sql' ? `"${text}"` : unknown;
  }

  const templates = file
    .all('TaggedTemplateExpression')
    .filter(({ tag }) => originOf(tag)?.name !== 'String.raw')
    .map(({ quasi }) => ({ node: quasi, sql: filled(quasi, spliced) }));
  const texts = file
    .all('CallExpression')
    .flatMap((call) => (takesSqlText.has(calleeNameOf(call)) ? call.arguments.slice(0, 1) : []))
    .map((node) => ({ node, sql: textOf(node, () => unknown) }));

  return [...templates, ...texts];
}

/** What the SQL in a file names. Names without a schema are left out: another fragment may define them. */
export function sqlReferencesIn(workspace: Workspace, file: CodeFile): Reference[] {
  return sqlIn(workspace, file).flatMap(({ node, sql }) => {
    const isInPlace = node.type === 'TemplateLiteral';
    return referencesInFragment(sql, workspace.owners)
      .filter(({ kind, schema = unknown }) => kind === 'opaque' || schema !== unknown)
      .map((reference) => ({ ...reference, line: file.lineOf(node) + (isInPlace ? reference.line - 1 : 0) }));
  });
}
