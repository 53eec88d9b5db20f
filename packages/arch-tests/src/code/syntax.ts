import { type Node, parseSync, visitorKeys } from 'oxc-parser';

export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type };

/** A parsed file. Each of its nodes has its `parent` set. */
export interface Syntax {
  readonly nodes: readonly Node[];
  readonly lineComments: readonly { readonly value: string; readonly start: number }[];
  readonly errors: readonly { readonly message: string; readonly start: number }[];
  all<Type extends Node['type']>(type: Type): NodeOf<Type>[];
  lineOf(part: { readonly start: number }): number;
}

export function parseCode(path: string, text: string): Syntax {
  const { program, comments, errors } = parseSync(path, text, { preserveParens: false });
  const nodes: Node[] = [];
  const collect = (node: Node): void => {
    nodes.push(node);
    for (const child of childrenOf(node)) collect(Object.assign(child, { parent: node }));
  };
  collect(program);
  const byType = Map.groupBy(nodes, (node) => node.type);

  return {
    nodes,
    lineComments: comments.filter(({ type }) => type === 'Line'),
    errors: errors.map(({ message, labels }) => ({ message, start: labels[0]?.start ?? 0 })),
    all: <Type extends Node['type']>(type: Type) => (byType.get(type) ?? []) as NodeOf<Type>[],
    lineOf: ({ start }) => text.slice(0, start).split('\n').length,
  };
}

function childrenOf(node: Node): Node[] {
  const keys = visitorKeys[node.type] ?? [];
  return keys.flatMap((key): (Node | null)[] | Node => Reflect.get(node, key) ?? []).filter((child) => child !== null);
}

export function* ancestorsOf(node: Node): Generator<Node> {
  for (let ancestor = node.parent; ancestor; ancestor = ancestor.parent) yield ancestor;
}

/** An expression without the casts and assertions around it. */
export function unwrapped(node: Node): Node {
  switch (node.type) {
    case 'ChainExpression':
    case 'TSAsExpression':
    case 'TSNonNullExpression':
    case 'TSSatisfiesExpression':
    case 'TSTypeAssertion':
      return unwrapped(node.expression);
    default:
      return node;
  }
}

/** The value of a string that is written out in full. */
export function literalOf(node: Node | null | undefined): string | undefined {
  if (node?.type === 'Literal') return typeof node.value === 'string' ? node.value : undefined;
  if (node?.type !== 'TemplateLiteral' || node.expressions.length > 0) return undefined;
  return node.quasis[0]?.value.cooked ?? undefined;
}

/** The name of a property, a specifier or a member, unless it is computed at run time. */
export function nameOf(key: Node, computed = false): string | undefined {
  return key.type === 'Identifier' && !computed ? key.name : literalOf(key);
}

/** The last part of what a call names: `c` for `a.b.c()` and for `c()`. */
export function calleeNameOf(call: NodeOf<'CallExpression'>): string | undefined {
  const callee = unwrapped(call.callee);
  return callee.type === 'MemberExpression' ? nameOf(callee.property, callee.computed) : nameOf(callee);
}
