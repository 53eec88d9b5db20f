import type { Node } from 'oxc-parser';
import { valueBehind } from '../code/constants.ts';
import { originOf } from '../code/origins.ts';
import { literalOf, nameOf, propertyOf } from '../code/syntax.ts';
import type { CodeFile } from './code-file.ts';
import { definitionOf, type Modules } from './exports.ts';

/** A call of `defineDomain`. */
export interface Wiring {
  readonly name: string;
  readonly file: CodeFile;
  readonly definition: Node;
  /** The domains whose contracts it may use. */
  readonly uses: readonly { readonly name: string; readonly node: Node }[];
}

function definitionIn(node: Node | undefined): Node | undefined {
  const isCall = node?.type === 'CallExpression' && originOf(node.callee)?.name === 'defineDomain';
  return isCall ? node.arguments[0] : undefined;
}

const nameIn = (definition: Node | undefined): string | undefined => literalOf(propertyOf(definition, 'name'));

export function elementsOf(list: Node | undefined): Node[] {
  const node = list && valueBehind(list);
  return node?.type === 'ArrayExpression' ? node.elements.filter((each) => each !== null) : [];
}

export function readWirings(code: readonly CodeFile[], modules: Modules): Wiring[] {
  return code
    .filter((file) => file.role === 'main' && file.imports.some(({ names }) => names?.includes('defineDomain') ?? true))
    .flatMap((file) =>
      file.all('CallExpression').flatMap((call) => {
        const definition = definitionIn(call);
        if (!definition) return [];
        const uses = elementsOf(propertyOf(definition, 'uses')).map((node) => ({
          node,
          name: nameIn(definitionIn(definitionOf(modules, file, node)?.node)) ?? nameOf(node) ?? '?',
        }));
        return { name: nameIn(definition) ?? '?', file, definition, uses };
      }),
    );
}
