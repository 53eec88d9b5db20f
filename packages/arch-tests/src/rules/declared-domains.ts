import { defineRule } from '../rule.ts';
import { belongsToDomain } from '../workspace/place.ts';

/** Folders and schemas that mean something else. */
const reserved = new Set(['client', 'contracts', 'kernel', 'main', 'pgboss', 'public']);

export const declaredDomains = defineRule({
  name: 'declared-domains',
  why: '`domains.json` is the map of the system, and a folder that is not on it is usually a way to share code.',
  instead: 'Declare the domain under one lower-case word, or move the code into a domain or a kernel.',
  subjects: ({ files, domains }) => [
    ...new Set([...Object.keys(domains.value), ...files.filter(belongsToDomain).map(({ owner }) => owner)]),
  ],
  *check(name, { files, domains }) {
    const first = files.find((file) => belongsToDomain(file) && file.owner === name);
    if (!first) yield domains.at([name], `${name} has no source in any layer`);
    else if (!Object.hasOwn(domains.value, name))
      yield { file: first.path, line: 1, message: `${name} is not declared` };
    else if (reserved.has(name) || !/^[a-z]+$/.test(name)) yield domains.at([name], `${name} cannot name a domain`);
  },
});
