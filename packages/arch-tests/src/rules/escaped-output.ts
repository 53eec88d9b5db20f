import type { Node } from 'oxc-parser';
import { invocationOf, originOf, usesIn } from '../code/origins.ts';
import { literalOf, nameOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import { type CodeFile, isTemplate } from '../workspace/code-file.ts';

const trustedCalls = new Set<string | undefined>(['include', 'includeAsync', 'icon', 'it.icon']);

export const escapedOutput = defineRule({
  name: 'escaped-output',
  why: 'Whatever is written without escaping can carry a script that someone typed into a form.',
  instead: "Use `<%= … %>`. Raw output is for `include(…)`, `icon(…)` and a kernel layout's `it.body`.",
  subjects: ({ code }) => (code.some(isTemplate) ? code.filter(({ layer }) => layer === 'web') : []),
  *check(file) {
    for (const { name, node } of isTemplate(file) ? usesIn(file) : []) {
      const isRaw = name === '__eta' || (name === 'output' && !isTrusted(invocationOf(node)?.arguments[0], file));
      if (isRaw) yield file.at(node, 'writes a value without escaping it');
    }
    for (const { key, value } of file.all('Property')) {
      const isOn = value.type === 'Literal' && value.value === true;
      if (nameOf(key) === 'autoEscape' && !isOn) yield file.at(key, 'turns escaping off');
    }
  },
});

function isTrusted(node: Node | undefined, file: CodeFile): boolean {
  if (!node) return false;
  if (node.type === 'AwaitExpression') return isTrusted(node.argument, file);
  if (node.type === 'ConditionalExpression') return isTrusted(node.consequent, file) && isTrusted(node.alternate, file);
  if (node.type === 'CallExpression') return trustedCalls.has(originOf(node.callee)?.name);
  const isLayout = file.role === 'kernel' && file.name.includes('layout');
  return literalOf(node) !== undefined || (isLayout && originOf(node)?.name === 'it.body');
}
