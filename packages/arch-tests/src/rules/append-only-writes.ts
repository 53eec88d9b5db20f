import type { Node } from 'oxc-parser';
import { valueBehind } from '../code/constants.ts';
import { calleeNameOf, nameOf } from '../code/syntax.ts';
import { isRewriting } from '../database/rewriting.ts';
import type { Table } from '../database/schema.ts';
import { sqlReferencesIn } from '../database/source-sql.ts';
import { adaptersOf, repositoriesIn, tableBehind, tablesOf } from '../database/table-uses.ts';
import { defineRule, type Violation } from '../rule.ts';
import type { Reference } from '../sql/reference.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import type { Workspace } from '../workspace/workspace.ts';

export const appendOnlyWrites = defineRule({
  name: 'append-only-writes',
  why: 'A history is evidence only if nothing can rewrite it.',
  instead: 'Append a row that corrects the earlier one. Keep what must be erasable in another table.',
  subjects: (workspace) => tablesOf(workspace).filter(({ appendOnly }) => appendOnly),
  *check(table, workspace) {
    const isRewritten = ({ schema, name, rewrites }: Reference): boolean =>
      rewrites && schema === table.schema && name === table.name;
    const message = `rewrites ${table.schema}.${table.name}`;

    for (const file of adaptersOf(workspace, table.schema)) {
      const places = [
        ...builtRewrites(workspace, file, table),
        ...genericRewrites(workspace, file, table),
        ...sqlReferencesIn(workspace, file).filter(isRewritten),
      ];
      yield* places.map((place) => file.at(place, message));
    }
    for (const { path, references } of workspace.schemas.flatMap(({ migrations }) => migrations)) {
      yield* references.filter(isRewritten).map(({ line }): Violation => ({ file: path, line, message }));
    }
  },
});

/** `db.update(table)`, `db.delete(table)` and `db.insert(table)….onConflictDoUpdate()`. */
function builtRewrites(workspace: Workspace, file: CodeFile, table: Table): Node[] {
  const begins = (node: Node, methods: readonly string[]): boolean =>
    node.type === 'CallExpression' &&
    ((methods.includes(calleeNameOf(node) ?? '') && tableBehind(workspace, file, node.arguments[0]) === table) ||
      (methods.includes('insert') &&
        node.callee.type === 'MemberExpression' &&
        begins(valueBehind(node.callee.object), methods)));
  return file
    .all('CallExpression')
    .filter((call) => begins(call, calleeNameOf(call) === 'onConflictDoUpdate' ? ['insert'] : ['update', 'delete']));
}

/** Rewriting methods that are taken from the table's generic repository. */
function genericRewrites(workspace: Workspace, file: CodeFile, table: Table): Node[] {
  const calls: Node[] = repositoriesIn(workspace, file).flatMap((each) => (each.table === table ? each.call : []));
  const isRepository = (node: Node | null): boolean => node !== null && calls.includes(valueBehind(node));
  const destructured = file
    .all('VariableDeclarator')
    .flatMap(({ id, init }) => (id.type === 'ObjectPattern' && isRepository(init) ? id.properties : []))
    .flatMap((property) => (property.type === 'Property' ? property.key : []));
  const accessed = file
    .all('MemberExpression')
    .flatMap(({ object, property }) => (isRepository(object) ? property : []));
  return [...destructured, ...accessed].filter((key) => isRewriting(nameOf(key) ?? ''));
}
