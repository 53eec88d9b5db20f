import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { checkout } from '../manifests.ts';
import type { CommandLine } from './command-line.ts';
import type { Declarations } from './declarations.ts';
import type { Http } from './http.ts';
import type { Readings } from './readings.ts';

/** What a release's JSON files hold, by name. */
interface Fixtures {
  'command-line.json': CommandLine;
  'declarations.json.gz': Declarations;
  'migrations.json': Readonly<Record<string, string>>;
  'openapi.json.gz': Http['document'];
  'readings.json.gz': Readings;
  'routes.json': Http['routes'];
}

export interface Release {
  readonly version: string;
  readonly folder: string;
  readonly backup: string;
  readonly examples: string;
  read<Name extends keyof Fixtures>(name: Name): Fixtures[Name];
  write<Name extends keyof Fixtures>(name: Name, value: Fixtures[Name]): void;
}

export const releasesFolder: string = join(checkout, 'releases');

export function releaseIn(folder: string, version: string): Release {
  return {
    version,
    folder,
    backup: join(folder, 'backup.gz'),
    examples: join(folder, 'examples'),
    read(name) {
      const bytes = readFileSync(join(folder, name));
      return JSON.parse(String(name.endsWith('.gz') ? gunzipSync(bytes) : bytes));
    },
    write(name, value) {
      const text = `${JSON.stringify(value, null, 2)}\n`;
      writeFileSync(join(folder, name), name.endsWith('.gz') ? gzipSync(text, { level: 9 }) : text);
    },
  };
}

export function pinnedReleases(): Release[] {
  return readdirSync(releasesFolder).map((version) => releaseIn(join(releasesFolder, version), version));
}
