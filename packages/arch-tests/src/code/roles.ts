import type { Node } from 'oxc-parser';
import type { Violation } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { remember } from '../workspace/memory.ts';
import { elementsOf } from '../workspace/wiring.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { literalOf, nameOf, propertyOf, readsOf, unwrapped } from './syntax.ts';

/** The roles that the domains' definitions spell out. */
function rolesOf(workspace: Workspace): string[] {
  return remember('roles', () =>
    workspace.domains.flatMap(({ definition }) =>
      elementsOf(propertyOf(definition, 'roles')).flatMap((node) => literalOf(node) ?? []),
    ),
  );
}

/** The strings in a file that are the name of a role. Roles are capitalised, so most files need not ask which there are. */
export function namedRoles(file: CodeFile, workspace: Workspace): Node[] {
  return [...file.all('Literal'), ...file.all('TemplateLiteral')].filter((node) => {
    const text = literalOf(node) ?? '';
    return /^[A-Z][a-zA-Z]+$/.test(text) && rolesOf(workspace).includes(text);
  });
}

function isOfActor(read: Node): boolean {
  const pattern = read.parent?.parent;
  const holder =
    read.type === 'MemberExpression'
      ? read.object
      : pattern?.type === 'VariableDeclarator'
        ? pattern.init
        : pattern?.type === 'Property'
          ? pattern.key
          : undefined;
  const node = holder && unwrapped(holder);
  return (node && nameOf(node.type === 'MemberExpression' ? node.property : node)) === 'actor';
}

/** Where a file does what only a policy may: takes `actsAs`, or reads an actor's roles. */
export function roleChecksIn(file: CodeFile): Violation[] {
  return [
    ...file.imports.filter(({ names }) => names?.includes('actsAs')).map((each) => file.at(each, 'imports actsAs')),
    ...readsOf(file, ['actsAs']).map((node) => file.at(node, 'uses actsAs')),
    ...readsOf(file, ['roles'])
      .filter(isOfActor)
      .map((node) => file.at(node, "reads an actor's roles")),
  ];
}
