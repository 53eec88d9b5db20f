import { hash } from 'node:crypto';
import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { layers } from '../layers.ts';
import { configuration } from './cruiser.ts';
import { listFiles, readText, type SourceFile } from './files.ts';

const settings: readonly string[] = [
  'pnpm-lock.yaml',
  'package-lock.json',
  'package.json',
  ...layers.map((layer) => `packages/${layer}/package.json`),
];

/** A digest of what every result rests on: the gate, how imports resolve, and which files there are. */
export function groundOf(files: readonly SourceFile[]): string {
  const gate = listFiles(join(import.meta.dirname, '..')).map(({ path }) => path);
  const packages = existsSync('packages')
    ? readdirSync('packages').filter((name) => existsSync(`packages/${name}/package.json`))
    : [];
  const others = ['packages/web/assets', 'releases'].flatMap(listFiles);
  return hash(
    'sha1',
    JSON.stringify([process.version, configuration, files, packages, others, [...gate, ...settings].map(readText)]),
  );
}
