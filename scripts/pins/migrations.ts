import { createHash } from 'node:crypto';
import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { checkout } from '../manifests.ts';

type Checksums = Readonly<Record<string, string>>;

/** By the names that the database keeps, such as `people/0000_create`. */
export function migrationChecksums(): Checksums {
  const cwd = join(checkout, 'packages/infrastructure/src');
  return Object.fromEntries(
    globSync('*/migrations/*.sql', { cwd })
      .toSorted()
      .map((path) => [
        path.replace('/migrations', '').replace(/\.sql$/, ''),
        createHash('sha256')
          .update(readFileSync(join(cwd, path)))
          .digest('hex'),
      ]),
  );
}

export function migrationBreaks(released: Checksums, today: Checksums): string[] {
  return Object.keys(released)
    .filter((name) => released[name] !== today[name])
    .map((name) => `The migration ${name} ${today[name] ? 'was edited' : 'is gone'}`);
}
