import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

// Each domain has its own migrations and journal, so that two branches that change different domains never conflict.
const [domain, name, ...flags] = process.argv.slice(2);
if (!domain || !name) {
  console.error('Usage: pnpm migration DOMAIN NAME [--custom]');
  process.exit(2);
}

const cwd: string = fileURLToPath(new URL('..', import.meta.url));
const options: string[] = [
  `--schema=src/${domain}/tables.ts`,
  `--out=src/${domain}/migrations`,
  `--name=${name}`,
  ...flags,
];
execFileSync(
  process.execPath,
  ['--conditions=guildhall-source', 'node_modules/drizzle-kit/bin.cjs', 'generate', '--dialect=postgresql', ...options],
  {
    cwd,
    stdio: 'inherit',
  },
);
