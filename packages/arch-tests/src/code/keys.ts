import type { Node } from 'oxc-parser';
import type { CodeFile } from '../workspace/code-file.ts';
import { definitionOf, type Modules } from '../workspace/exports.ts';
import { ancestorsOf, isFunction, literalOf, nameOf, unwrapped } from './syntax.ts';

/** The strings that an expression may be, as far as they are written out. */
export function literalsOf(expression: Node | undefined): { text: string; node: Node }[] {
  const node = expression && unwrapped(expression);
  if (node?.type === 'ConditionalExpression') return [node.consequent, node.alternate].flatMap(literalsOf);
  if (node?.type === 'LogicalExpression') return [node.left, node.right].flatMap(literalsOf);
  const text = literalOf(node);
  return node && text !== undefined ? [{ text, node }] : [];
}

/** The keys of the object that an expression gives, through variables and calls, but for those that are `false`. */
export function keysOf(
  modules: Modules,
  file: CodeFile,
  expression: Node | null | undefined,
  seen: readonly Node[] = [],
): string[] {
  const node = expression && unwrapped(expression);
  if (!node || seen.includes(node)) return [];
  const within = (...parts: (Node | null | undefined)[]): string[] =>
    parts.flatMap((part) => keysOf(modules, file, part, [...seen, node]));
  if (isFunction(node)) {
    const results = file.all('ReturnStatement').filter((each) => ancestorsOf(each).find(isFunction) === node);
    return within(node.body, ...results.map(({ argument }) => argument));
  }
  switch (node.type) {
    case 'ObjectExpression':
      return node.properties.flatMap((each) => {
        if (each.type === 'SpreadElement') return within(each.argument);
        return each.value.type === 'Literal' && each.value.value === false
          ? []
          : (nameOf(each.key, each.computed) ?? []);
      });
    case 'AwaitExpression':
      return within(node.argument);
    case 'CallExpression':
      return within(node.callee);
    case 'ConditionalExpression':
      return within(node.consequent, node.alternate);
    case 'LogicalExpression':
      return within(node.left, node.right);
    default: {
      const definition = definitionOf(modules, file, node);
      return definition ? keysOf(modules, definition.file, definition.node, [...seen, node]) : [];
    }
  }
}
