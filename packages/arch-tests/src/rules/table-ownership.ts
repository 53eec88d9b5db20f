import { invocationOf, usesIn } from '../code/origins.ts';
import { literalOf } from '../code/syntax.ts';
import { declarationsIn } from '../database/declarations.ts';
import { defineRule, type Violation } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { isTables } from '../workspace/place.ts';

/** These declare something in `public`, or in a schema that is chosen out of sight. */
const schemaless = new Set([
  'pgTable',
  'pgTableCreator',
  'pgView',
  'pgMaterializedView',
  'pgEnum',
  'pgSequence',
  'PgSchema',
  'PgTable',
]);

export const tableOwnership = defineRule({
  name: 'table-ownership',
  why: 'A table has one owner, who alone may change its shape and answers for its rules.',
  instead: "Declare it once, in its domain's `tables.ts`, on the `pgSchema` that has the domain's name.",
  subjects: ({ code }) => code.filter(({ layer }) => layer === 'infrastructure'),
  check: (file) => [...foreignSchemas(file), ...misplacedTables(file)],
});

function* foreignSchemas(file: CodeFile): Generator<Violation> {
  for (const { specifier, name, node } of usesIn(file)) {
    if (!specifier?.startsWith('drizzle-orm')) continue;
    const call = invocationOf(node);
    if (call && schemaless.has(name)) yield file.at(node, `${name} declares outside the schema ${file.owner}`);
    if (name !== 'pgSchema') continue;
    if (!isTables(file)) yield file.at(node, 'declares a schema outside tables.ts');
    else if (literalOf(call?.arguments[0]) !== file.owner) yield file.at(node, `the schema must be '${file.owner}'`);
  }
}

function* misplacedTables(file: CodeFile): Generator<Violation> {
  const declared = new Set<string>();
  for (const table of declarationsIn(file)) {
    if (!isTables(file)) yield file.at(table, 'declares a table outside tables.ts');
    else if (table.name === undefined) yield file.at(table, "computes a table's name");
    else if (declared.has(table.name)) yield file.at(table, `declares ${table.name} twice`);
    else declared.add(table.name);
  }
}
