import type { Node } from 'oxc-parser';
import { literalOf, nameOf, type Syntax } from './syntax.ts';

export interface Import {
  /** Missing if it is computed. */
  readonly specifier: string | undefined;
  /** The exports that it takes. Missing if it takes the whole module. */
  readonly names: readonly string[] | undefined;
  readonly typeOnly: boolean;
  readonly line: number;
}

const kinds = [
  'ImportDeclaration',
  'ExportNamedDeclaration',
  'ExportAllDeclaration',
  'ImportExpression',
  'TSImportType',
  'TSExternalModuleReference',
  'CallExpression',
] as const;

/** Every mention of another module, whether static, dynamic, in a type or in a re-export. */
export function importsIn(syntax: Syntax): Import[] {
  const references = syntax.lineComments.flatMap((comment) => {
    const specifier = /^\/\s*<reference\s+path=["']([^"']+)/.exec(comment.value)?.[1];
    return specifier ? { specifier, names: undefined, typeOnly: true, line: syntax.lineOf(comment) } : [];
  });
  const mentions = kinds.flatMap(syntax.all).flatMap((node) => {
    const source = sourceOf(node);
    if (!source) return [];
    return {
      specifier: literalOf(source),
      names: namesOf(node),
      typeOnly: isTypeOnly(node),
      line: syntax.lineOf(node),
    };
  });
  return [...references, ...mentions];
}

function sourceOf(node: Node): Node | null | undefined {
  if (node.type === 'TSExternalModuleReference') return node.expression;
  if (node.type === 'CallExpression') return nameOf(node.callee) === 'require' ? node.arguments[0] : undefined;
  return 'source' in node ? node.source : undefined;
}

function namesOf(node: Node): string[] | undefined {
  if (node.type === 'TSImportType') return node.qualifier?.type === 'Identifier' ? [node.qualifier.name] : undefined;
  if (node.type === 'ExportNamedDeclaration') return node.specifiers.flatMap(({ local }) => nameOf(local) ?? []);
  if (node.type !== 'ImportDeclaration') return undefined;
  if (node.specifiers.some(({ type }) => type === 'ImportNamespaceSpecifier')) return undefined;
  return node.specifiers.flatMap((each) =>
    each.type === 'ImportSpecifier' ? (nameOf(each.imported) ?? []) : 'default',
  );
}

function isTypeOnly(node: Node): boolean {
  if (node.type === 'ImportDeclaration' && node.importKind !== 'type') {
    return (
      node.specifiers.length > 0 && node.specifiers.every((each) => 'importKind' in each && each.importKind === 'type')
    );
  }
  return (
    node.type === 'ImportDeclaration' || node.type === 'TSImportType' || Reflect.get(node, 'exportKind') === 'type'
  );
}
