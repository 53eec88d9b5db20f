import type { Node } from 'oxc-parser';
import { originOf } from '../code/origins.ts';
import { ancestorsOf, calleeNameOf, literalOf, nameOf, type Syntax } from '../code/syntax.ts';

/** A call of `schema.table('name', …)`. */
export interface TableDeclaration {
  /** Missing if it is computed. */
  readonly name: string | undefined;
  readonly variable: string | undefined;
  readonly appendOnly: boolean;
  readonly line: number;
}

export function declarationsIn(syntax: Syntax): TableDeclaration[] {
  const marked = syntax
    .all('CallExpression')
    .flatMap((call): Node[] => (originOf(call.callee)?.name.split('.').at(-1) === 'appendOnly' ? call.arguments : []));

  return syntax
    .all('CallExpression')
    .filter((call) => calleeNameOf(call) === 'table' && call.arguments.length >= 2)
    .map((call) => {
      const ancestors = [...ancestorsOf(call)];
      const declarator = ancestors.find((node) => node.type === 'VariableDeclarator');
      const variable = declarator && nameOf(declarator.id);
      const appendOnly = marked.some(
        (node) => node === call || ancestors.includes(node) || (node.type === 'Identifier' && node.name === variable),
      );
      return { name: literalOf(call.arguments[0]), variable, appendOnly, line: syntax.lineOf(call) };
    });
}
