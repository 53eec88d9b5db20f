import type { Node } from 'oxc-parser';
import { type NodeOf, nameOf } from './syntax.ts';

/** What a name stands for. `path` leads from the module or the value to the part that has the name. */
export type Binding =
  | { readonly kind: 'import'; readonly specifier: string; readonly path: readonly string[] }
  | { readonly kind: 'variable'; readonly value: Node | null; readonly path: readonly string[] }
  | { readonly kind: 'parameter'; readonly owner: Node; readonly position: number }
  | { readonly kind: 'declaration'; readonly node: Node };

type Entry = readonly [name: string, binding: Binding];

/** Stands in a path for a member that is chosen at run time. */
export const anyMember = '*';

const scopes = new WeakMap<Node, ReadonlyMap<string, Binding>>();

const scopeTypes = new Set(
  'Program BlockStatement SwitchCase ForStatement ForInStatement ForOfStatement CatchClause ArrowFunctionExpression FunctionDeclaration FunctionExpression'.split(
    ' ',
  ),
);

function bindingsIn(scope: Node): ReadonlyMap<string, Binding> {
  let bindings = scopes.get(scope);
  if (!bindings) {
    bindings = new Map(declaredIn(scope).reverse());
    scopes.set(scope, bindings);
  }
  return bindings;
}

/** The nearest node that declares a name, as seen from another. A global has none, even if the file `declare`s it. */
export function scopeOf(name: string, from: Node): Node | undefined {
  for (let scope = from.parent; scope; scope = scope.parent) {
    if (scopeTypes.has(scope.type) && bindingsIn(scope).has(name)) return scope;
  }
  return undefined;
}

export function bindingOf(name: string, from: Node): Binding | undefined {
  const scope = scopeOf(name, from);
  return scope && bindingsIn(scope).get(name);
}

function declaredIn(scope: Node): Entry[] {
  switch (scope.type) {
    case 'Program':
    case 'BlockStatement':
      return scope.body.flatMap(declaredBy);
    case 'SwitchCase':
      return scope.consequent.flatMap(declaredBy);
    case 'ForStatement':
      return scope.init ? declaredBy(scope.init) : [];
    case 'ForInStatement':
    case 'ForOfStatement':
      return declaredBy(scope.left);
    case 'CatchClause':
      return parametersOf(scope, scope.param ? [scope.param] : []);
    case 'ArrowFunctionExpression':
    case 'FunctionDeclaration':
    case 'FunctionExpression':
      return parametersOf(scope, scope.params);
    default:
      return [];
  }
}

export function declaredBy(statement: Node): Entry[] {
  if ('declare' in statement && statement.declare) return [];
  switch (statement.type) {
    case 'ImportDeclaration':
      return statement.specifiers.map((each) => [each.local.name, imported(statement, each)]);
    case 'ExportNamedDeclaration':
      return statement.declaration ? declaredBy(statement.declaration) : [];
    case 'VariableDeclaration':
      return statement.declarations.flatMap(({ id, init: value }) =>
        namesIn(id, []).map(([name, path]): Entry => [name, { kind: 'variable', value, path }]),
      );
    case 'ClassDeclaration':
    case 'FunctionDeclaration':
    case 'TSInterfaceDeclaration':
    case 'TSTypeAliasDeclaration':
      return statement.id ? [[statement.id.name, { kind: 'declaration', node: statement }]] : [];
    default:
      return [];
  }
}

function imported({ source }: NodeOf<'ImportDeclaration'>, specifier: Node): Binding {
  const name = specifier.type === 'ImportSpecifier' ? nameOf(specifier.imported) : undefined;
  return { kind: 'import', specifier: source.value, path: name === undefined || name === 'default' ? [] : [name] };
}

function parametersOf(owner: Node, patterns: readonly Node[]): Entry[] {
  return patterns.flatMap((pattern, position) =>
    namesIn(pattern, []).map(([name]): Entry => [name, { kind: 'parameter', owner, position }]),
  );
}

function namesIn(pattern: Node | null, path: readonly string[]): [string, readonly string[]][] {
  switch (pattern?.type) {
    case 'Identifier':
      return [[pattern.name, path]];
    case 'AssignmentPattern':
      return namesIn(pattern.left, path);
    case 'RestElement':
      return namesIn(pattern.argument, path);
    case 'ArrayPattern':
      return pattern.elements.flatMap((element) => namesIn(element, [...path, anyMember]));
    case 'ObjectPattern':
      return pattern.properties.flatMap((property) => namesIn(property, path));
    case 'Property':
      return namesIn(pattern.value, [...path, nameOf(pattern.key, pattern.computed) ?? anyMember]);
    default:
      return [];
  }
}
