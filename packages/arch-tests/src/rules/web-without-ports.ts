import { defineRule } from '../rule.ts';
import { type Definition, exportsOf } from '../workspace/exports.ts';
import { isPolicy } from '../workspace/place.ts';

export const webWithoutPorts = defineRule({
  name: 'web-without-ports',
  why: 'A page that knows a repository, a port or a service factory can go round the service.',
  instead: "Import this domain's policy by name, and take services by the types in their contracts.",
  subjects: ({ code }) => code.filter(({ layer, role }) => layer === 'web' && role !== 'main'),
  *check(file, workspace) {
    for (const each of file.imports) {
      const target = workspace.codeAt(each.target);
      if (target?.layer !== 'application') continue;
      const taken = exportsOf(workspace, target).filter(([name]) => each.names?.includes(name) ?? true);
      const internals = taken.filter(([, definition]) => isInternal(definition)).map(([, { name }]) => name);
      if (internals.length > 0) yield file.at(each, `imports ${internals.join(', ')}`);
    }
  },
});

function isInternal({ file, name }: Definition): boolean {
  const isWiring = /(Repository|Ports)$|^create\w*Service$/.test(name);
  return isWiring || (file.layer === 'application' && file.role === 'domain' && !isPolicy(file));
}
