import { usesIn } from '../code/origins.ts';
import { isPure } from '../layers.ts';
import { defineRule } from '../rule.ts';

const platformGlobals = new Set([
  'Buffer',
  'EventSource',
  'WebSocket',
  'XMLHttpRequest',
  'console',
  'document',
  'fetch',
  'global',
  'globalThis',
  'localStorage',
  'navigator',
  'process',
  'setImmediate',
  'setInterval',
  'setTimeout',
  'window',
]);

export const pureLayers = defineRule({
  name: 'pure-layers',
  why: 'Globals such as `fetch` and `process` do I/O without an import, and a cast or a `declare` gets them past tsc.',
  instead: 'Declare a port and implement it in infrastructure.',
  subjects: ({ code }) => code.filter(({ layer }) => isPure(layer)),
  check: (file) =>
    usesIn(file)
      .filter(({ specifier, name }) => specifier === undefined && platformGlobals.has(name))
      .map(({ node, name }) => file.at(node, `uses ${name}`)),
});
