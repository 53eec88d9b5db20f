import type { Node } from 'oxc-parser';
import { bindingOf } from './bindings.ts';
import { literalOf, unwrapped } from './syntax.ts';

/** The expression that a local variable was given, or else the node itself. */
export function valueBehind(expression: Node, seen: readonly Node[] = []): Node {
  const node = unwrapped(expression);
  const binding = node.type === 'Identifier' && !seen.includes(node) ? bindingOf(node.name, node) : undefined;
  if (binding?.kind !== 'variable' || !binding.value || binding.path.length > 0) return node;
  return valueBehind(binding.value, [...seen, node]);
}

/** A string, as far as its file spells it out. `unknown` supplies the text for each part that it does not. */
export function textOf(expression: Node, unknown: (part: Node) => string): string {
  const node = valueBehind(expression);
  if (node.type === 'BinaryExpression' && node.operator === '+') {
    return textOf(node.left, unknown) + textOf(node.right, unknown);
  }
  if (node.type === 'TemplateLiteral') return filled(node, (part) => textOf(part, unknown));
  return literalOf(node) ?? unknown(node);
}

export function filled(
  { quasis, expressions }: Node & { type: 'TemplateLiteral' },
  fill: (part: Node) => string,
): string {
  const parts = expressions.map(fill);
  return quasis.map(({ value }, index) => (value.cooked ?? value.raw) + (parts[index] ?? '')).join('');
}
