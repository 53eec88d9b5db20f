import type { Node } from 'oxc-parser';
import { isFunction, literalOf, nameOf, propertyOf, readsOf, unwrapped } from '../code/syntax.ts';
import { defineRule, type Violation } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { placeOf } from '../workspace/place.ts';

function serviceIn(annotation: Node | null | undefined): string | undefined {
  const type = annotation?.type === 'TSTypeAnnotation' ? annotation.typeAnnotation : annotation;
  const name = type?.type === 'TSTypeReference' ? nameOf(type.typeName) : undefined;
  return name?.endsWith('Service') ? name : undefined;
}

/** What is given a contract's type, unless it wraps a service of the same type. */
function implementations(file: CodeFile): Node[] {
  return file.nodes.filter((node) => {
    if (node.type === 'TSClassImplements') return nameOf(node.expression)?.endsWith('Service');
    if (node.type === 'TSSatisfiesExpression' || node.type === 'TSAsExpression') return serviceIn(node.typeAnnotation);
    if (node.type === 'VariableDeclarator') return serviceIn(node.id.typeAnnotation);
    if (!isFunction(node)) return false;
    const made = serviceIn(node.returnType) ?? /^create(\w*Service)$/.exec(node.id?.name ?? '')?.[1];
    return made && !node.params.some((each) => 'typeAnnotation' in each && serviceIn(each.typeAnnotation) === made);
  });
}

function* useCases(file: CodeFile): Generator<Violation> {
  for (const node of implementations(file)) yield file.at(node, 'implements a contract');
  for (const node of readsOf(file, ['unitOfWork'])) yield file.at(node, 'opens a unit of work');
  for (const each of file.imports) {
    const place = placeOf(each.target ?? '');
    if (!each.typeOnly && place?.layer === 'application' && place.role === 'domain')
      yield file.at(each, `takes code from ${each.specifier}`);
  }
}

function auditWrites(file: CodeFile): Node[] {
  const isOfAudit = (node: Node): boolean => {
    const holder = node.type === 'MemberExpression' ? unwrapped(node.object) : node;
    return /audit/i.test(nameOf(holder.type === 'MemberExpression' ? holder.property : holder) ?? '');
  };
  const isOccurrence = (node: Node): boolean =>
    /^\w+\.\w+$/.test(literalOf(propertyOf(node, 'action')) ?? '') && propertyOf(node, 'subjectId') !== undefined;
  return [
    ...readsOf(file, ['record', 'recordMany']).filter(isOfAudit),
    ...file.all('ObjectExpression').filter(isOccurrence),
  ];
}

export const infrastructureWithoutServices = defineRule({
  name: 'infrastructure-without-services',
  why: 'A use case or an audit entry that lives in an adapter is lost by every program that brings its own.',
  instead: 'Put it in the service. A decorator may only cache, time or retry.',
  subjects: ({ code }) =>
    code.filter(({ layer, role }) => role === 'main' || (layer === 'infrastructure' && role === 'domain')),
  check: (file) => [
    ...(file.role === 'main' ? [] : useCases(file)),
    ...auditWrites(file).map((node) => file.at(node, 'writes to the audit log')),
  ],
});
