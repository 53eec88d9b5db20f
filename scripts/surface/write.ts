// `pnpm surface`: writes the files that show the public surface.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { checkout } from '../manifests.ts';
import { surfaceFiles } from './files.ts';

for (const [path, text] of await surfaceFiles()) {
  mkdirSync(dirname(join(checkout, path)), { recursive: true });
  writeFileSync(join(checkout, path), text);
  console.log(path);
}
