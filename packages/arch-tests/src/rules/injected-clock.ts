import type { Node } from 'oxc-parser';
import { valueBehind } from '../code/constants.ts';
import { invocationOf, originOf, type Use, usesIn } from '../code/origins.ts';
import { calleeNameOf, type NodeOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';

const owner = 'packages/infrastructure/src/kernel/system.ts';
const clocks = new Set(['Date.now', 'Date.*', 'Temporal.Now', 'Temporal.*', 'performance.timeOrigin']);

export const injectedClock = defineRule({
  name: 'injected-clock',
  why: 'Code that reads the system clock cannot be tested at a deadline, at midnight or across a clock change.',
  instead: 'Take the `Clock` port, or take the instant as an argument. `performance.now()` is there for durations.',
  subjects: ({ code }) => code.filter(({ path }) => path !== owner),
  check: (file) => [
    ...usesIn(file)
      .filter(readsClock)
      .map(({ node, name }) => file.at(node, `reads the system clock through ${name}`)),
    ...file
      .all('CallExpression')
      .filter(formatsNow)
      .map((call) => file.at(call, 'formats the current time')),
  ],
});

function readsClock({ specifier, name, node }: Use): boolean {
  if (clocks.has(name)) return true;
  const call = specifier === undefined && name === 'Date' ? invocationOf(node) : undefined;
  // Without `new`, Date ignores its arguments.
  return call !== undefined && (call.type === 'CallExpression' || call.arguments.every(isSpread));
}

const isSpread = ({ type }: Node): boolean => type === 'SpreadElement';

function formatsNow(call: NodeOf<'CallExpression'>): boolean {
  if (call.callee.type !== 'MemberExpression' || !calleeNameOf(call)?.startsWith('format')) return false;
  if (call.arguments[0] && originOf(call.arguments[0])?.name !== 'undefined') return false;
  const formatter = valueBehind(call.callee.object);
  return 'callee' in formatter && originOf(formatter.callee)?.name === 'Intl.DateTimeFormat';
}
