import type { Node } from 'oxc-parser';
import { bindingOf } from '../code/bindings.ts';
import { ancestorsOf, type NodeOf, nameOf } from '../code/syntax.ts';
import { defineRule, type Violation } from '../rule.ts';
import type { CodeFile } from '../workspace/code-file.ts';
import { readText } from '../workspace/files.ts';
import { isServiceCode } from '../workspace/place.ts';

const privilege =
  /^((is|as)(An?)?([A-Z]\w*)?(Admin|Staff|Board|Manager|Coordinator|Moderator|Privileged|Superuser)|admin|staff|privileged|sudo|force|(bypass|skip)(Auth|Check|Polic|Permission|Access)\w*|(can|may)(See|Read|View|Edit|Manage|Delete)\w*)$/;

/** The booleans in a type that a caller sets, through the file's own interfaces. What a schema checks is input. */
function* switchesIn(node: Node | null | undefined, seen: readonly Node[] = []): Generator<Node> {
  if (!node || seen.includes(node)) return;
  if (
    node.type === 'TSBooleanKeyword' ||
    (node.type === 'TSLiteralType' && node.literal.type === 'Literal' && node.literal.value === true)
  )
    yield node;
  const named = node.type === 'TSTypeReference' ? bindingOf(nameOf(node.typeName) ?? '', node) : undefined;
  const parts: readonly (Node | null | undefined)[] = [
    named?.kind === 'declaration' ? named.node : undefined,
    'typeAnnotation' in node ? (node.typeAnnotation as Node | null) : undefined,
    ...(node.type === 'TSUnionType' || node.type === 'TSIntersectionType' ? node.types : []),
    ...(node.type === 'TSTypeLiteral' ? node.members : []),
    ...(node.type === 'TSInterfaceDeclaration' ? node.body.body : []),
  ];
  for (const part of parts) yield* switchesIn(part, [...seen, node]);
}

/** A change names its actor, or gives nothing back. Any other method is a read, where a switch widens what is shown. */
function* switchedReads(file: CodeFile): Generator<Violation> {
  const lines = readText(file.path).split('\n');
  for (const method of file.all('TSMethodSignature')) {
    const owner = ancestorsOf(method).find((node) => node.type === 'TSInterfaceDeclaration');
    const result = method.returnType?.typeAnnotation;
    const isVoid = result?.type === 'TSTypeReference' && result.typeArguments?.params[0]?.type === 'TSVoidKeyword';
    // A released signature stays, marked so, and `released` turns its flag into a call.
    if (/@deprecated/.test(lines[file.lineOf(method) - 2] ?? '')) continue;
    if (!owner?.id.name.endsWith('Service') || isVoid || method.params.some((each) => nameOf(each) === 'actorId'))
      continue;
    for (const parameter of method.params) {
      if (!switchesIn(parameter).next().done)
        yield file.at(parameter, `${nameOf(method.key)} takes a switch that its query does not have`);
    }
  }
}

/** A bare noun may as well be a person or a list, and a question that is called is a rule. */
function isFlag({ name, typeAnnotation, parent }: NodeOf<'Identifier'>): boolean {
  const type = typeAnnotation ?? (parent?.type === 'TSPropertySignature' ? parent.typeAnnotation : undefined);
  return /^(is|as|bypass|skip)[A-Z]/.test(name) || !switchesIn(type).next().done;
}

export const serviceWithoutFlags = defineRule({
  name: 'service-without-flags',
  why: "A flag that stands for the caller's rank is a role check that no policy shows, and one that is left out shows too much.",
  instead: 'Give each kind of caller its own method, or take what narrows the read (ids, states) from the policy.',
  subjects: ({ code }) => code.filter((file) => isServiceCode(file) || file.role === 'contract'),
  check: (file) => [
    ...(file.role === 'contract' ? switchedReads(file) : []),
    ...file
      .all('Identifier')
      .filter(({ name }) => privilege.test(name))
      .filter(isFlag)
      .map((node) => file.at(node, `${node.name} is a privilege flag`)),
  ],
});
