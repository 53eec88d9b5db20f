import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { explanations } from './catalogue.ts';
import { pagesOf } from './docs/pages.ts';
import { readWorkspace } from './workspace/workspace.ts';

for (const { file, text } of pagesOf(readWorkspace(), explanations)) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  console.log(`Wrote ${file}`);
}
