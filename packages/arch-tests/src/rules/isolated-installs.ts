import { isMap, isScalar, LineCounter, parseDocument } from 'yaml';
import { defineRule } from '../rule.ts';
import { readText } from '../workspace/files.ts';

const hoisting = new Set(['nodeLinker', 'publicHoistPattern', 'shamefullyHoist']);

export const isolatedInstalls = defineRule({
  name: 'isolated-installs',
  why: 'A library that is hoisted to the root resolves from every layer, whatever the manifests say.',
  instead: "Leave pnpm's isolated layout as it is, and declare the library where it is used.",
  ownRepository: true,
  subjects: () => ['pnpm-workspace.yaml'].filter((file) => readText(file) !== ''),
  *check(file) {
    const lineCounter = new LineCounter();
    const { contents } = parseDocument(readText(file), { lineCounter });
    for (const { key, value } of isMap(contents) ? contents.items : []) {
      const isDefault = ['isolated', 'false', '[]'].includes(String(value));
      if (!isScalar(key) || !hoisting.has(String(key.value)) || isDefault) continue;
      yield { file, line: lineCounter.linePos(key.range[0]).line, message: `${key.value} hoists libraries` };
    }
  },
});
