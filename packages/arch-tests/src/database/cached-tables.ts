import type { Node } from 'oxc-parser';
import { bindingOf } from '../code/bindings.ts';
import { valueBehind } from '../code/constants.ts';
import { ancestorsOf, calleeNameOf } from '../code/syntax.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { definitionOf } from '../workspace/exports.ts';
import type { Workspace } from '../workspace/workspace.ts';
import type { Table } from './schema.ts';
import { adaptersOf, repositoriesIn } from './table-uses.ts';

export interface Caching {
  readonly file: CodeFile;
  readonly call: Node;
  /** A table for each way that a repository can reach the call, or a gap where it cannot be traced. */
  readonly tables: readonly (Table | undefined)[];
}

/** Every call of `stores.cache` in a domain. */
export function cachingsOf(workspace: Workspace): Caching[] {
  return workspace.code
    .filter(({ layer, role }) => layer === 'infrastructure' && role === 'domain')
    .flatMap((file) =>
      file
        .all('CallExpression')
        .filter((call) => calleeNameOf(call) === 'cache')
        .map((call) => ({ file, call, tables: trace(workspace, file, call.arguments[0], []) })),
    );
}

function trace(
  workspace: Workspace,
  file: CodeFile,
  value: Node | undefined,
  seen: readonly Node[],
): Caching['tables'] {
  if (!value || seen.includes(value)) return [undefined];
  const node = valueBehind(value);
  const binding = node.type === 'Identifier' ? bindingOf(node.name, node) : undefined;
  const tables =
    binding?.kind === 'parameter'
      ? adaptersOf(workspace, file.owner).flatMap((caller) =>
          caller
            .all('CallExpression')
            .filter(({ callee }) => definitionOf(workspace, caller, callee)?.node === binding.owner)
            .flatMap((call) => trace(workspace, caller, call.arguments[binding.position], [...seen, value])),
        )
      : builtBy(workspace, file, node);
  return tables.length > 0 ? tables : [undefined];
}

/** The tables of a call of `tableRepository`, or of a function that makes one. */
function builtBy(workspace: Workspace, file: CodeFile, node: Node): Table[] {
  if (node.type !== 'CallExpression') return [];
  const direct = repositoriesIn(workspace, file).find(({ call }) => call === node);
  if (direct) return [direct.table];
  const factory = definitionOf(workspace, file, node.callee);
  return (factory ? repositoriesIn(workspace, factory.file) : [])
    .filter(({ call }) => ancestorsOf(call).some((ancestor) => ancestor === factory?.node))
    .map(({ table }) => table);
}
