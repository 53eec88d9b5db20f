import { usesIn } from '../code/origins.ts';
import { defineRule } from '../rule.ts';

const owners = ['packages/web/src/main/configuration.ts', 'packages/web/src/main/own/configuration.ts'];
const environment = new Set(['process.env', 'process.*', 'process.loadEnvFile']);

export const injectedConfiguration = defineRule({
  name: 'injected-configuration',
  why: 'A setting that is read on the spot is not validated at start, not documented, and not replaceable in a test.',
  instead: 'Add it to `web/src/main/configuration.ts` and pass its value in.',
  subjects: ({ code }) => code.filter(({ path }) => !owners.includes(path)),
  *check(file) {
    for (const { specifier, name, node } of usesIn(file)) {
      if (specifier === undefined && environment.has(name)) yield file.at(node, `reads ${name}`);
    }
    for (const node of [...file.all('ExportNamedDeclaration'), ...file.all('ExportAllDeclaration')]) {
      if (node.source?.value.replace('node:', '') === 'process') yield file.at(node, 're-exports from process');
    }
  },
});
