import { existsSync, readdirSync } from 'node:fs';
import { read } from './memory.ts';
import type { Place } from './place.ts';
import { placesOnDisk } from './project.ts';

export interface SourceFile extends Place {
  readonly path: string;
  readonly isLink: boolean;
}

/** Every file under a folder. A symbolic link is listed as a file, and not followed. */
export function listFiles(folder: string): Pick<SourceFile, 'path' | 'isLink'>[] {
  const entries = placesOnDisk(folder)
    .filter((place) => existsSync(place))
    .flatMap((place) => readdirSync(place, { withFileTypes: true }));
  return [...new Map(entries.map((entry) => [entry.name, entry])).values()]
    .filter(({ name }) => name !== '.DS_Store')
    .toSorted((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) => {
      const path = `${folder}/${entry.name}`;
      return entry.isDirectory() ? listFiles(path) : { path, isLink: entry.isSymbolicLink() };
    });
}

export const exists = (path: string): boolean => read(path) !== undefined;

/** A missing file reads as an empty one. */
export const readText = (path: string): string => read(path) ?? '';
