import type { Node } from 'oxc-parser';
import type { CodeFile } from '../workspace/code-file.ts';
import type { Modules } from '../workspace/exports.ts';
import { elementsOf } from '../workspace/wiring.ts';
import { keysOf, literalsOf } from './keys.ts';
import { ancestorsOf, calleeNameOf, literalOf, type NodeOf, nameOf, propertyOf } from './syntax.ts';

export interface Mention {
  readonly key: string;
  readonly line: number;
  /** `start` is the part of a key before what is computed. `likely` is a dotted word that is not known to be a key. */
  readonly as: 'whole' | 'start' | 'likely';
}

const dotted = /^[a-z]\w*(\.\w+)+$/;
const failures = new Set<string | undefined>(['RuleViolation', 'Forbidden', 'ExpectedError', 'Unreadable']);
const keyProperties = new Set<string | undefined>(['key', 'code', 'label']);

/** The keys that the kernel puts together from what a call is given. */
function derivedBy(call: NodeOf<'CallExpression'>, file: CodeFile, modules: Modules): string[] {
  const [first, second] = call.arguments;
  const within = (name: string): Node[] =>
    file
      .all('Property')
      .filter((each) => nameOf(each.key) === name && ancestorsOf(each).some((node) => node === call))
      .map(({ value }) => value);
  const labels = (start: string, objects: Node[]): string[] =>
    objects.flatMap((object) => keysOf(modules, file, object)).map((name) => `${start}.${name}`);
  switch (nameOf(call.callee)) {
    case 'form':
      return literalsOf(propertyOf(second, 'entity')).flatMap(({ text }) => labels(`${text}.field`, within('fields')));
    case 'defineSheet':
      return literalsOf(propertyOf(first, 'kind')).flatMap(({ text }) =>
        labels(`column.${text}`, [...within('columns'), ...within('alternatives')]),
      );
    case 'defineDomain':
      return [
        ...literalsOf(propertyOf(first, 'feature')).flatMap(({ text }) => [
          `feature.name.${text}`,
          `feature.hint.${text}`,
        ]),
        ...elementsOf(propertyOf(first, 'roles'))
          .flatMap(literalsOf)
          .map(({ text }) => `person.role.${text}`),
      ];
    case 'defineRole':
      return literalsOf(first).map(({ text }) => `person.role.${text}`);
    default:
      return [];
  }
}

export function messageKeysIn(file: CodeFile, modules: Modules): Mention[] {
  const at = (node: Node, key: string, as: Mention['as'] = 'whole'): Mention => ({ key, as, line: file.lineOf(node) });
  const whole = (node: Node | undefined, start = ''): Mention[] =>
    literalsOf(node).map((each) => at(each.node, start + each.text));
  const said = file
    .all('CallExpression')
    .flatMap((call) => (calleeNameOf(call) === 't' ? call.arguments.slice(0, 1) : []));
  const properties = file.all('Property').map(({ key, value }) => ({ name: nameOf(key), value }));
  const isName = ({ parent }: Node): boolean => parent?.type === 'Property' && nameOf(parent.key) === 'name';
  return [
    ...said.flatMap((node) =>
      node.type === 'TemplateLiteral' && node.expressions.length > 0
        ? at(node, node.quasis[0]?.value.raw ?? '', 'start')
        : whole(node),
    ),
    ...file
      .all('NewExpression')
      .flatMap(({ callee, arguments: [code] }) => (failures.has(nameOf(callee)) ? whole(code) : [])),
    ...properties
      .flatMap(({ name, value }) =>
        keyProperties.has(name) ? whole(value) : name === 'action' ? whole(value, 'action.') : [],
      )
      .filter(({ key }) => dotted.test(key.replace(/^action\./, ''))),
    ...properties.flatMap(({ name, value }) =>
      name === 'subjects' ? keysOf(modules, file, value).map((type) => at(value, `${type}.kind`)) : [],
    ),
    ...file.all('CallExpression').flatMap((call) => derivedBy(call, file, modules).map((key) => at(call, key))),
    ...file.all('Literal').flatMap((node) => {
      const text = literalOf(node) ?? '';
      return dotted.test(text) && !/\.(ts|js|css|svg|json|csv|xlsx|ics)$/.test(text) && !isName(node)
        ? at(node, text, 'likely')
        : [];
    }),
  ];
}
