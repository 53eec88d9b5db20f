import type { Node } from 'oxc-parser';
import { bindingOf, scopeOf } from './bindings.ts';
import {
  ancestorsOf,
  calleeNameOf,
  type FunctionNode,
  isFunction,
  type NodeOf,
  nameOf,
  type Syntax,
  unwrapped,
} from './syntax.ts';

const mutators = new Set<string | undefined>(['set', 'add', 'push', 'unshift']);
/** These keep the function that they are given, and call it for each request or event. */
const keepers = new Set<string | undefined>([
  'page',
  'action',
  'guard',
  'ownGuard',
  'when',
  'subscribe',
  'handle',
  'every',
]);

function rootOf(target: Node): NodeOf<'Identifier'> | undefined {
  const node = unwrapped(target);
  if (node.type === 'MemberExpression') return rootOf(node.object);
  return node.type === 'Identifier' ? node : undefined;
}

/** The variable behind each assignment, and behind each addition to a collection. */
function writesIn(syntax: Syntax): NodeOf<'Identifier'>[] {
  const additions = syntax
    .all('CallExpression')
    .filter((call) => call.callee.type === 'MemberExpression' && mutators.has(calleeNameOf(call)));
  return [
    ...syntax.all('AssignmentExpression').map(({ left }) => left),
    ...additions.map(({ callee }) => callee),
  ].flatMap((target) => rootOf(target) ?? []);
}

/** The function directly inside `outer` that holds a node. */
function closureAround(node: Node, outer: Node | undefined): FunctionNode | undefined {
  return [...ancestorsOf(node)].filter(isFunction).find((each) => ancestorsOf(each).find(isFunction) === outer);
}

/** Whether a function can be called after the one around it has returned. */
function outlives(closure: Node, outer: Node, syntax: Syntax, seen: readonly Node[] = []): boolean {
  if (seen.includes(closure)) return false;
  const isKept = ({ parent }: Node): boolean => parent?.type !== 'CallExpression' || keepers.has(calleeNameOf(parent));
  const { parent } = closure;
  const id =
    closure.type === 'FunctionDeclaration' ? closure.id : parent?.type === 'VariableDeclarator' ? parent.id : undefined;
  if (!id) return isKept(closure);
  return syntax
    .all('Identifier')
    .filter((use) => use !== id && use.name === nameOf(id) && scopeOf(use.name, use) === scopeOf(use.name, closure))
    .some((use) => {
      const around = closureAround(use, outer);
      return around ? outlives(around, outer, syntax, [...seen, closure]) : isKept(use);
    });
}

/**
 * Writes that are still there for the next call: to a variable of the module, or of a factory whose functions outlive
 * it. Factories are synchronous, so what an asynchronous function declares belongs to one call.
 */
export function lastingWrites(syntax: Syntax): NodeOf<'Identifier'>[] {
  return writesIn(syntax).filter((write) => {
    const scope = bindingOf(write.name, write)?.kind === 'variable' ? scopeOf(write.name, write) : undefined;
    if (!scope) return false;
    const outer = ancestorsOf(scope).find(isFunction);
    const closure = closureAround(write, outer);
    return closure !== undefined && (!outer || (!outer.async && outlives(closure, outer, syntax)));
  });
}
