import { readdirSync, readFileSync } from 'node:fs';
import { sep } from 'node:path';

export interface TextFile {
  /** From the root of the repository. */
  readonly path: string;
  readonly text: string;
}

export const readText = (path: string): string => readFileSync(path, 'utf8');

/** The files under a folder whose names match, with paths from that folder. */
export function readFolder(folder: string, names: RegExp): TextFile[] {
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((path) => names.test(path))
    .map((path) => ({ path: path.replaceAll(sep, '/'), text: readText(`${folder}/${path}`) }));
}

/** `templates` mirrors `packages`, and a path is a template too. */
export function readTemplates(): TextFile[] {
  return readFolder('turbo/generators/templates', /\.hbs$/).map(({ path, text }) => ({
    path: `packages/${path.replace(/\.hbs$/, '')}`,
    text,
  }));
}
