import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readCatalogue } from './catalogue.ts';
import { pagesOf } from './docs/pages.ts';
import { readWorkspace } from './workspace/workspace.ts';

const [{ explanations }, workspace] = await Promise.all([readCatalogue(), readWorkspace()]);
for (const { file, text } of pagesOf(workspace, explanations)) {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, text);
  console.log(`Wrote ${file}`);
}
