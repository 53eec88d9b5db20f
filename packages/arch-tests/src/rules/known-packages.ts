import { existsSync, readdirSync } from 'node:fs';
import { layers } from '../layers.ts';
import { defineRule } from '../rule.ts';

const known = new Set<string>([...layers, 'arch-tests']);

export const knownPackages = defineRule({
  name: 'known-packages',
  why: 'The gate reads the four layers, so code in another package would follow no rule.',
  instead: 'Make it a domain, or part of a kernel.',
  ownRepository: true,
  subjects: () => readdirSync('packages').filter((name) => existsSync(`packages/${name}/package.json`)),
  check: (name) =>
    known.has(name) ? [] : [{ file: `packages/${name}/package.json`, line: 1, message: `${name} is not a layer` }],
});
