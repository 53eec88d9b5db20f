import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { readText, type TextFile } from './templates.ts';

/** Writes the files and all that is derived from them. If a step fails, it takes them back. */
export function writeDomain(domain: string, files: readonly TextFile[]): void {
  const paths = files.map(({ path }) => path);
  const originals = paths.filter((path) => existsSync(path)).map((path) => ({ path, text: readText(path) }));
  const added = [...paths, ...paths.map((path) => dirname(path))].filter((path) => !existsSync(path));
  try {
    files.forEach(write);
    runNode('node_modules/@biomejs/biome/bin/biome', 'check', '--write', ...paths);
    const report = runNode('--run', 'migration', '--', domain, 'create');
    // drizzle-kit exits with 0 when it cannot load the tables.
    if (!existsSync(`packages/infrastructure/src/${domain}/migrations/0000_create.sql`)) throw new Error(report);
    runNode('--run', 'surface');
    runNode('--run', 'arch:docs');
  } catch (error) {
    for (const path of added) rmSync(path, { recursive: true, force: true });
    originals.forEach(write);
    throw error;
  }
}

function write({ path, text }: TextFile): void {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, text);
}

function runNode(...args: string[]): string {
  // The new domain is not compiled yet, so packages must resolve to their source.
  const env = { ...process.env, NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --conditions=guildhall-source` };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, { env, encoding: 'utf8' });
  if (status !== 0) throw new Error(`node ${args.slice(0, 2).join(' ')} failed:\n${stdout}${stderr}`);
  return stdout + stderr;
}
