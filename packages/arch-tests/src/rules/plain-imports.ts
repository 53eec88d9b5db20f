import { posix } from 'node:path';
import type { Node } from 'oxc-parser';
import { invocationOf, usesIn } from '../code/origins.ts';
import { literalOf, nameOf } from '../code/syntax.ts';
import { defineRule, type Violation } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { isGuildhall, onDisk } from '../workspace/project.ts';

const loaders = new Set([
  'eval',
  'Function',
  'require',
  'module.require',
  'process.getBuiltinModule',
  'process.binding',
]);

export const plainImports = defineRule({
  name: 'plain-imports',
  why: "Code that arrives any other way bypasses the packages' exports, and the import graph may not show it.",
  instead: 'Write a literal `import`: a relative path within this package, or the name of another.',
  subjects: ({ code }) => code,
  check: (file) => [...oddSpecifiers(file), ...otherLoaders(file), ...ambientTypes(file)],
});

function* oddSpecifiers(file: CodeFile): Generator<Violation> {
  for (const each of file.imports) {
    const problem = each.specifier === undefined ? 'a computed path' : problemWith(each.specifier, file);
    if (problem) yield file.at(each, `imports ${problem}`);
  }
}

function problemWith(specifier: string, { path, layer }: CodeFile): string | undefined {
  const parts = specifier.split('/');
  if (parts.includes('node_modules')) return `${specifier}, a path into node_modules`;
  if (specifier.startsWith('.')) {
    const staysInside = posix
      .join(onDisk(path), '..', specifier)
      .startsWith(isGuildhall ? `packages/${layer}/` : 'src/');
    return staysInside ? undefined : `${specifier}, a path out of its package`;
  }
  const isName = /^(node:)?[@\w][\w./-]*$/.test(specifier) && !parts.includes('..');
  return isName ? undefined : `${specifier}, which is an alias, a URL or an absolute path`;
}

function* otherLoaders(file: CodeFile): Generator<Violation> {
  for (const node of file.all('TSExternalModuleReference')) yield file.at(node, 'uses require');
  for (const { specifier, name, node } of usesIn(file)) {
    if (specifier === undefined && loaders.has(name)) yield file.at(node, `uses ${name}`);
    if (specifier === 'node:vm' || specifier === 'vm') yield file.at(node, 'runs code through node:vm');
    if (name === 'createRequire' && !onlyLocates(file, invocationOf(node)?.parent)) {
      yield file.at(node, 'uses createRequire for more than finding a path');
    }
  }
}

/** Whether the result of `createRequire` is used for nothing but its `resolve`. */
function onlyLocates(file: CodeFile, holder: Node | null | undefined): boolean {
  if (holder?.type === 'MemberExpression') return nameOf(holder.property, holder.computed) === 'resolve';
  if (holder?.type !== 'VariableDeclarator' || holder.id.type !== 'Identifier') return false;
  const variable = holder.id;
  return file
    .all('Identifier')
    .filter((each) => each !== variable && each.name === variable.name)
    .every(({ parent }) => parent?.type === 'MemberExpression' && onlyLocates(file, parent));
}

function* ambientTypes(file: CodeFile): Generator<Violation> {
  for (const comment of file.lineComments) {
    if (/^\/\s*<(reference|amd-dependency)\b/.test(comment.value))
      yield file.at(comment, 'has a triple-slash reference');
  }
  if (file.role === 'kernel' || file.role === 'main') return;
  for (const node of file.all('TSModuleDeclaration')) {
    if (node.global || literalOf(node.id))
      yield file.at(node, 'declares types that other domains see without an import');
  }
}
