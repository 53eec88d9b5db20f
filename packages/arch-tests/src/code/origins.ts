import type { Node } from 'oxc-parser';
import { anyMember, bindingOf } from './bindings.ts';
import { literalOf, nameOf, type Syntax, unwrapped } from './syntax.ts';

/** Where a value comes from, through any renaming, destructuring and member access within one file. */
export interface Origin {
  /** A global has none. */
  readonly specifier: string | undefined;
  /** Dotted, as in `Date.now`. */
  readonly name: string;
}

export interface Use extends Origin {
  readonly node: Node;
}

const globalObjects = new Set(['globalThis', 'global', 'window', 'self']);
const globalModules = new Set(['process', 'node:process']);

export function originOf(expression: Node, seen: readonly Node[] = []): Origin | undefined {
  const node = unwrapped(expression);
  if (seen.includes(node)) return undefined;
  switch (node.type) {
    case 'AwaitExpression':
      return originOf(node.argument, seen);
    case 'ImportExpression':
      return moduleOrigin(literalOf(node.source) ?? anyMember);
    case 'MemberExpression':
      return extended(originOf(node.object, seen), [nameOf(node.property, node.computed) ?? anyMember]);
    case 'Identifier': {
      const binding = bindingOf(node.name, node);
      if (!binding) return { specifier: undefined, name: node.name };
      if (binding.kind === 'import') return extended(moduleOrigin(binding.specifier), binding.path);
      if (binding.kind !== 'variable' || !binding.value) return undefined;
      return extended(originOf(binding.value, [...seen, node]), binding.path);
    }
    default:
      return undefined;
  }
}

function moduleOrigin(specifier: string): Origin {
  return globalModules.has(specifier) ? { specifier: undefined, name: 'process' } : { specifier, name: '' };
}

function extended(origin: Origin | undefined, path: readonly string[]): Origin | undefined {
  if (!origin || path.length === 0) return origin;
  const isRoot = origin.name === '' || (origin.specifier === undefined && globalObjects.has(origin.name));
  return { specifier: origin.specifier, name: (isRoot ? path : [origin.name, ...path]).join('.') };
}

const uses = new WeakMap<Syntax['nodes'], Use[]>();

/** Each place where a file uses a global or an import as a value. `a.b.c` is a use of `a`, `a.b` and `a.b.c`. */
export function usesIn(syntax: Syntax): Use[] {
  const found =
    uses.get(syntax.nodes) ??
    [...syntax.all('Identifier').filter(isValue), ...syntax.all('MemberExpression')].flatMap((node) => {
      const origin = originOf(node);
      return origin ? { specifier: origin.specifier, name: origin.name, node } : [];
    });
  uses.set(syntax.nodes, found);
  return found;
}

function isValue(identifier: Node): boolean {
  const { parent } = identifier;
  if (!parent) return false;
  if (parent.type.startsWith('TS')) return unwrapped(parent) === identifier;
  if (parent.type === 'MemberExpression') return parent.computed || parent.object === identifier;
  if (parent.type === 'VariableDeclarator') return parent.init === identifier;
  if (parent.type === 'ExportSpecifier') return parent.local === identifier;
  if (parent.type.startsWith('Import') && parent.type !== 'ImportExpression') return false;
  return !('key' in parent && parent.key === identifier && 'computed' in parent && !parent.computed);
}

/** The call or `new` of which a node is the callee. */
export function invocationOf(node: Node): (Node & { type: 'CallExpression' | 'NewExpression' }) | undefined {
  const { parent } = node;
  if (!parent) return undefined;
  if (parent.type !== 'CallExpression' && parent.type !== 'NewExpression') {
    return unwrapped(parent) === unwrapped(node) ? invocationOf(parent) : undefined;
  }
  return parent.callee === node ? parent : undefined;
}
