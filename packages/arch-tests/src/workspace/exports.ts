import type { Node } from 'oxc-parser';
import { type Binding, bindingOf, declaredBy } from '../code/bindings.ts';
import { nameOf } from '../code/syntax.ts';
import type { CodeFile } from './code-file.ts';
import { lazily } from './memory.ts';

export interface Modules {
  codeAt(path: string | undefined): CodeFile | undefined;
}

/** Where a name is first declared, whatever it is called on the way. */
export interface Definition {
  readonly file: CodeFile;
  readonly name: string;
  /** The function, class or type, or the value of the variable. */
  readonly node: Node | undefined;
}

type Export = readonly [exportedAs: string, definition: Definition];

const known = new WeakMap<CodeFile, () => Export[]>();
const beingRead = new Set<CodeFile>();

/** What a module exports, through any re-exports. A namespace appears once for each of its members. */
export function exportsOf(workspace: Modules, file: CodeFile | undefined): Export[] {
  // A cycle of re-exports ends here, and is reported as a cycle.
  if (!file || beingRead.has(file)) return [];
  const exports = known.get(file) ?? lazily(() => readExports(workspace, file));
  known.set(file, exports);
  beingRead.add(file);
  try {
    return exports();
  } finally {
    beingRead.delete(file);
  }
}

function readExports(workspace: Modules, file: CodeFile): Export[] {
  const exportsFrom = (specifier: string, path: readonly string[]): Export[] =>
    exportsOf(workspace, moduleFor(workspace, file, specifier)).filter(
      ([name]) => path.length === 0 || name === path[0],
    );
  const renamed = (exported: Node | null, found: Export[]): Export[] =>
    found.map(([name, definition]) => [(exported && nameOf(exported)) ?? name, definition]);
  const local = (name: string, binding: Binding | undefined): Export[] =>
    binding?.kind === 'import'
      ? exportsFrom(binding.specifier, binding.path)
      : [[name, { file, name, node: nodeOf(binding) }]];

  return [
    ...file
      .all('ExportAllDeclaration')
      .flatMap(({ exported, source }) => renamed(exported, exportsFrom(source.value, []))),
    ...file.all('ExportNamedDeclaration').flatMap((statement) => [
      ...declaredBy(statement).flatMap(([name, binding]) => local(name, binding)),
      ...statement.specifiers.flatMap((specifier) => {
        const name = nameOf(specifier.local) ?? '';
        const { source } = statement;
        const found = source ? exportsFrom(source.value, [name]) : local(name, bindingOf(name, statement));
        return renamed(specifier.exported, found);
      }),
    ]),
  ];
}

/** Follows a name, or a member of an imported namespace, to its definition. */
export function definitionOf(workspace: Modules, file: CodeFile, use: Node): Definition | undefined {
  const [root, member] = use.type === 'MemberExpression' ? [use.object, nameOf(use.property, use.computed)] : [use];
  if (root.type !== 'Identifier') return undefined;
  const binding = bindingOf(root.name, root);
  if (binding?.kind !== 'import')
    return binding && !member ? { file, name: root.name, node: nodeOf(binding) } : undefined;
  if (member && binding.path.length > 0) return undefined;
  const wanted = member ?? binding.path[0];
  return exportsOf(workspace, moduleFor(workspace, file, binding.specifier)).find(([name]) => name === wanted)?.[1];
}

function moduleFor(workspace: Modules, importer: CodeFile, specifier: string): CodeFile | undefined {
  return workspace.codeAt(importer.imports.find((each) => each.specifier === specifier)?.target);
}

function nodeOf(binding: Binding | undefined): Node | undefined {
  if (binding?.kind === 'declaration') return binding.node;
  return binding?.kind === 'variable' && binding.path.length === 0 ? (binding.value ?? undefined) : undefined;
}
