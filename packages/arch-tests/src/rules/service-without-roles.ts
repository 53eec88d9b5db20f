import type { Node } from 'oxc-parser';
import { valueBehind } from '../code/constants.ts';
import { namedRoles, roleChecksIn } from '../code/roles.ts';
import { calleeNameOf, type NodeOf, nameOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import { isServiceCode } from '../workspace/place.ts';

const tests = new Set<string | undefined>(['includes', 'has', 'indexOf']);

/** Whether a value is compared or looked for. Passing a role on, as in asking who holds it, is not. */
function isTested({ parent }: Node): boolean {
  if (parent?.type === 'ArrayExpression') return parent.parent?.type === 'MemberExpression';
  if (parent?.type === 'CallExpression') return tests.has(calleeNameOf(parent));
  return parent?.type === 'BinaryExpression' || parent?.type === 'SwitchCase';
}

function seeksCaller(call: NodeOf<'CallExpression'>): boolean {
  const {
    callee,
    arguments: [sought],
  } = call;
  if (callee.type !== 'MemberExpression' || !tests.has(calleeNameOf(call)) || !sought || nameOf(sought) !== 'actorId')
    return false;
  const list = valueBehind(callee.object);
  const asked = list.type === 'AwaitExpression' ? list.argument : list;
  return asked.type === 'CallExpression' && calleeNameOf(asked) === 'holders';
}

export const serviceWithoutRoles = defineRule({
  name: 'service-without-roles',
  why: 'A service that asks who is calling answers a job, the command line and a page differently, and hides a right from the policy.',
  instead: 'Decide in a policy, before the call. A service may still ask who holds a role, to tell them something.',
  // Roles are the data of the domain that keeps them.
  subjects: ({ code }) => code.filter((file) => isServiceCode(file) && file.owner !== 'roles'),
  check: (file, workspace) => [
    ...roleChecksIn(file),
    ...file
      .all('CallExpression')
      .filter(seeksCaller)
      .map((node) => file.at(node, "looks for the caller among a role's holders")),
    ...file.imports
      .filter(({ names }) => names?.includes('Actor'))
      .map((each) => file.at(each, 'takes an Actor, where an id should do')),
    ...namedRoles(file, workspace)
      .filter(isTested)
      .map((node) => file.at(node, 'tests for a role')),
  ],
});
