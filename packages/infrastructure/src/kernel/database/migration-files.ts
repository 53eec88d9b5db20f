import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync } from 'node:fs';

export interface Migration {
  /** `people/0000_create`. The first part is the domain, which is also the name of its schema. */
  readonly name: string;
  readonly checksum: string;
  readonly script: string;
}

// The same path from `src` and from `dist`.
const sources: URL = new URL('../../../src/', import.meta.url);

/** The kernel's first, since the others use its functions. No other order matters: no domain refers to another. */
export function readMigrations(): Migration[] {
  const domains = readdirSync(sources).filter((name) => name !== 'kernel');
  return ['kernel', ...domains.sort()].flatMap((domain) => {
    const journal = new URL(`${domain}/migrations/meta/_journal.json`, sources);
    if (!existsSync(journal)) return [];
    const { entries } = JSON.parse(readFileSync(journal, 'utf8')) as { entries: { tag: string }[] };
    return entries.map(({ tag }) => {
      const script = readFileSync(new URL(`${domain}/migrations/${tag}.sql`, sources), 'utf8').replaceAll('\r\n', '\n');
      return { name: `${domain}/${tag}`, checksum: createHash('sha256').update(script).digest('hex'), script };
    });
  });
}
