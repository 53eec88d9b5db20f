import { defineRule } from '../rule.ts';
import { belongsToDomain } from '../workspace/place.ts';
import { isOwn } from '../workspace/project.ts';

/** Folders and schemas that mean something else. */
const reserved = new Set(['client', 'contracts', 'jobs', 'kernel', 'main', 'pgboss', 'public', 'released']);

export const declaredDomains = defineRule({
  name: 'declared-domains',
  why: 'The calls of `defineDomain` are the map of the system, and a folder that is not on it is usually a way to share code.',
  instead:
    'Define the domain in `main`, under one lower-case word, and list it. Or move the code into a domain or a kernel.',
  subjects: ({ files, domains }) => [
    ...new Set([...domains.map(({ name }) => name), ...files.filter(belongsToDomain).map(({ owner }) => owner)]),
  ],
  *check(name, { files, code, domains }) {
    const [wiring, twin] = domains.filter((each) => each.name === name);
    const own = files.filter((file) => belongsToDomain(file) && file.owner === name);
    const stray = own.find(({ path }) => !wiring || isOwn(path) !== isOwn(wiring.file.path));
    if (stray)
      yield {
        file: stray.path,
        line: 1,
        message: wiring ? `${name} is one of Guildhall's own domains` : `${name} is not declared`,
      };
    if (!wiring) return;
    const { file, definition } = wiring;
    if (twin) yield twin.file.at(twin.definition, `${name} is defined twice`);
    if (own.length === 0) yield file.at(definition, `${name} has no source in any layer`);
    if (reserved.has(name) || !/^[a-z]+$/.test(name)) yield file.at(definition, `${name} cannot name a domain`);
    if (!code.some(({ imports }) => imports.some(({ target }) => target === file.path)))
      yield file.at(definition, `${name} is on no list of domains`);
  },
});
