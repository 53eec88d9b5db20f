import { existsSync, readdirSync, readFileSync } from 'node:fs';
import type { Place } from './place.ts';

export interface SourceFile extends Place {
  readonly path: string;
  readonly isLink: boolean;
}

/** Every file under a folder. A symbolic link is listed as a file, and not followed. */
export function listFiles(folder: string): Pick<SourceFile, 'path' | 'isLink'>[] {
  if (!existsSync(folder)) return [];
  return readdirSync(folder, { withFileTypes: true })
    .filter(({ name }) => name !== '.DS_Store')
    .toSorted((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? listFiles(path) : { path, isLink: entry.isSymbolicLink() };
    });
}

/** A missing file reads as an empty one. */
export function readText(path: string): string {
  return existsSync(path) ? readFileSync(path, 'utf8').replaceAll('\r\n', '\n') : '';
}
