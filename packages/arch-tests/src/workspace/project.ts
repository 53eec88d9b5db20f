import { existsSync, realpathSync } from 'node:fs';
import { resolve, sep } from 'node:path';
import { layers } from '../layers.ts';

// Rules know one layout, that of Guildhall's own repository. Another project's `src/<layer>` is laid over the packages
// that it has installed, and the two are read as one tree.

/** False in a project that adds domains to installed packages. */
export const isGuildhall: boolean = !existsSync('node_modules/@guildhall/web') || existsSync('packages/web');

interface Mount {
  /** In the tree that the rules see. */
  readonly at: string;
  /** On disk, from the working directory. */
  readonly folder: string;
}

const installed = (name: string): string => `node_modules/@guildhall/${name}`;

const ownMounts: readonly Mount[] = isGuildhall
  ? []
  : [
      { at: 'packages/web/src/main/own', folder: 'src/main' },
      ...layers.map((layer) => ({ at: `packages/${layer}/src`, folder: `src/${layer}` })),
    ];

const mounts: readonly Mount[] = [
  ...ownMounts,
  ...layers.map((layer) => ({ at: `packages/${layer}`, folder: isGuildhall ? `packages/${layer}` : installed(layer) })),
];

const isWithin = (folder: string, path: string): boolean => `${path}/`.startsWith(`${folder}/`);

/** Where a path of the tree may be on disk. The project's own places come first. */
export function placesOnDisk(path: string): string[] {
  const places = mounts.filter(({ at }) => isWithin(at, path)).map(({ at, folder }) => folder + path.slice(at.length));
  return places.length > 0 ? places : [path];
}

export function onDisk(path: string): string {
  return isGuildhall ? path : (placesOnDisk(path).find((place) => existsSync(place)) ?? placesOnDisk(path)[0] ?? path);
}

/** Whether the project answers for this path. */
export const isOwn = (path: string): boolean => isGuildhall || !onDisk(path).startsWith('node_modules/');

const slashed = (path: string): string => path.replaceAll(sep, '/');

const realMounts: readonly Mount[] = [...mounts, { at: '', folder: '.' }]
  .filter(({ folder }) => existsSync(folder))
  .map(({ at, folder }) => ({ at, folder: slashed(realpathSync(resolve(folder))) }));

/** The path in the tree of a file, given by its real and absolute path. */
export function inTree(real: string): string {
  const path = slashed(real);
  const mount = realMounts.find(({ folder }) => isWithin(folder, path));
  return mount ? (mount.at + path.slice(mount.folder.length)).replace(/^\//, '') : path;
}

/** The folders that hold source. */
export const sourceFolders: readonly string[] = [
  ...layers.map((layer) => `packages/${layer}/src`),
  ...(isGuildhall ? [] : ['packages/web/src/main/own']),
];
