import type { Node } from 'oxc-parser';
import { literalOf, nameOf } from '../code/syntax.ts';
import type { CodeFile } from './code-file.ts';
import { definitionOf } from './exports.ts';
import type { Workspace } from './workspace.ts';

export interface Member {
  readonly name: string;
  readonly file: CodeFile;
  readonly node: Node;
}

/** The members of a type, read from its declaration. One that comes from a kernel is placed where it is taken. */
export function membersOf(workspace: Workspace, file: CodeFile, node: Node | undefined, seen: Node[] = []): Member[] {
  if (!node || seen.includes(node)) return [];
  const within = (...parts: (Node | undefined)[]): Member[] =>
    parts.flatMap((part) => membersOf(workspace, file, part, [...seen, node]));
  const named = (name: string | undefined): Member[] => (name === undefined ? [] : [{ name, file, node }]);

  function referenced(type: Node, [base, keys]: readonly Node[] = []): Member[] {
    const definition = definitionOf(workspace, file, type);
    if (definition?.node) {
      const members = membersOf(workspace, definition.file, definition.node, [...seen, type]);
      return definition.file.role === 'kernel' ? members.flatMap(({ name }) => named(name)) : members;
    }
    if (nameOf(type) === 'Pick') return within(keys);
    const omitted = nameOf(type) === 'Omit' ? within(keys).map(({ name }) => name) : [];
    return within(base).filter(({ name }) => !omitted.includes(name));
  }

  switch (node.type) {
    case 'TSTypeAnnotation':
    case 'TSTypeAliasDeclaration':
      return within(node.typeAnnotation);
    case 'TSInterfaceDeclaration':
      return within(...node.extends, ...node.body.body);
    case 'TSTypeLiteral':
      return within(...node.members);
    case 'TSIntersectionType':
    case 'TSUnionType':
      return within(...node.types);
    case 'TSTypeReference':
      return seen.includes(node.typeName) ? [] : referenced(node.typeName, node.typeArguments?.params);
    case 'TSInterfaceHeritage':
      return seen.includes(node.expression) ? [] : referenced(node.expression, node.typeArguments?.params);
    case 'TSMethodSignature':
    case 'TSPropertySignature':
      return named(nameOf(node.key, node.computed));
    case 'TSLiteralType':
      return named(literalOf(node.literal));
    default:
      return [];
  }
}
