import { lastingWrites } from '../code/lasting-state.ts';
import { nameOf, readsOf } from '../code/syntax.ts';
import { defineRule } from '../rule.ts';
import { isTemplate } from '../workspace/code-file.ts';
import { isRepository } from '../workspace/place.ts';

const cachingLibrary = /^[^.]*(cache|memo|lru|keyv)/i;
const collections = new Set<string | undefined>(['Map', 'WeakMap']);

export const noHomeMadeCaches = defineRule({
  name: 'no-home-made-caches',
  why: 'What is kept from one call to the next misses rollbacks and other instances, and may be shown to the next reader.',
  instead: 'Wrap the repository in `stores.cache`, or a read in `stores.remember`, where the ports are put together.',
  subjects: ({ code }) =>
    code.filter(
      (file) => file.role === 'domain' && !isTemplate(file) && (file.layer !== 'infrastructure' || isRepository(file)),
    ),
  check: (file) => [
    ...lastingWrites(file).map((node) =>
      file.at(node, `${node.name} keeps what is written to it from one call to the next`),
    ),
    ...file
      .all('PropertyDefinition')
      .filter(({ value }) => value?.type === 'NewExpression' && collections.has(nameOf(value.callee)))
      .map((node) => file.at(node, 'keeps a map in a field')),
    ...file.imports
      .filter(({ specifier = '' }) => cachingLibrary.test(specifier))
      .map((each) => file.at(each, `imports ${each.specifier}`)),
    ...readsOf(file, ['remember']).map((node) => file.at(node, 'remembers results by itself')),
  ],
});
