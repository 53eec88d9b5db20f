import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { OperatorError } from '../operator-error.ts';

export interface Migration {
  /** `people/0000_create`. The first part is the domain, which is also the name of its schema. */
  readonly name: string;
  readonly checksum: string;
  readonly script: string;
}

/** The migrations of a program's own domains, by the name of each. */
export type MigrationFolders = Readonly<Record<string, URL>>;

// The same path from `src` and from `dist`.
const sources: URL = new URL('../../../src/', import.meta.url);

/** The kernel's first, since the others use its functions. No other order matters: no domain refers to another. */
export function readMigrations(own: MigrationFolders = {}): Migration[] {
  const domains = readdirSync(sources).filter((name) => name !== 'kernel');
  return ['kernel', ...domains.sort(), ...Object.keys(own)].flatMap((domain) => {
    const folder = fileURLToPath(own[domain] ?? new URL(`${domain}/migrations`, sources));
    const journal = join(folder, 'meta/_journal.json');
    if (own[domain] && !existsSync(journal)) throw new OperatorError(`${folder} has no migrations for ${domain}.`);
    if (!existsSync(journal)) return [];
    const { entries } = JSON.parse(readFileSync(journal, 'utf8')) as { entries: { tag: string }[] };
    return entries.map(({ tag }) => {
      const script = readFileSync(join(folder, `${tag}.sql`), 'utf8').replaceAll('\r\n', '\n');
      return { name: `${domain}/${tag}`, checksum: createHash('sha256').update(script).digest('hex'), script };
    });
  });
}
