import { type Node, parseSync, rawTransferSupported, visitorKeys } from 'oxc-parser';

export type NodeOf<Type extends Node['type']> = Node & { readonly type: Type };

/** A parsed file. Each of its nodes has its `parent` set. */
export interface Syntax {
  readonly nodes: readonly Node[];
  readonly lineComments: readonly { readonly value: string; readonly start: number }[];
  readonly errors: readonly { readonly message: string; readonly start: number }[];
  all<Type extends Node['type']>(type: Type): NodeOf<Type>[];
  lineOf(part: { readonly start: number }): number;
}

// Handing the tree over as a buffer takes a third of the time that JSON does.
const options = { preserveParens: false, rawTransfer: rawTransferSupported() };

export function parseCode(path: string, text: string): Syntax {
  const { program, comments, errors } = parseSync(path, text, options);
  const nodes: Node[] = [];
  const byType = new Map<string, Node[]>();

  function collect(node: Node | null | undefined, parent: Node | undefined): void {
    if (!node) return;
    node.parent = parent;
    nodes.push(node);
    if (!byType.get(node.type)?.push(node)) byType.set(node.type, [node]);
    for (const key of visitorKeys[node.type] ?? []) {
      const child = node[key as keyof Node] as unknown as Node | Node[] | null;
      if (!Array.isArray(child)) collect(child, node);
      else for (const each of child) collect(each, node);
    }
  }
  collect(program, undefined);

  function lineOf({ start }: { readonly start: number }): number {
    let line = 1;
    for (let at = text.indexOf('\n'); at >= 0 && at < start; at = text.indexOf('\n', at + 1)) line++;
    return line;
  }

  return {
    nodes,
    lineComments: comments.filter(({ type }) => type === 'Line'),
    errors: errors.map(({ message, labels }) => ({ message, start: labels[0]?.start ?? 0 })),
    all: <Type extends Node['type']>(type: Type) => (byType.get(type) ?? []) as NodeOf<Type>[],
    lineOf,
  };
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

/** The value that an object literal gives a property. */
export function propertyOf(object: Node | undefined, name: string): Node | undefined {
  const properties = object?.type === 'ObjectExpression' ? object.properties : [];
  return properties.flatMap((each) =>
    each.type === 'Property' && nameOf(each.key, each.computed) === name ? each.value : [],
  )[0];
}

export type FunctionNode = NodeOf<'ArrowFunctionExpression' | 'FunctionDeclaration' | 'FunctionExpression'>;

export function isFunction(node: Node | undefined): node is FunctionNode {
  return (
    node?.type === 'ArrowFunctionExpression' ||
    node?.type === 'FunctionDeclaration' ||
    node?.type === 'FunctionExpression'
  );
}

/** Each place where a name is read from an object, by a dot or by destructuring. */
export function readsOf(syntax: Syntax, names: readonly string[]): Node[] {
  return [
    ...syntax
      .all('MemberExpression')
      .filter(({ property, computed }) => names.includes(nameOf(property, computed) ?? '')),
    ...syntax
      .all('ObjectPattern')
      .flatMap(({ properties }) =>
        properties.filter((each) => each.type === 'Property' && names.includes(nameOf(each.key, each.computed) ?? '')),
      ),
  ];
}
