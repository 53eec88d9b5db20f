import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { type Layer, layers } from '../packages/arch-tests/src/layers.ts';

export type Versions = Readonly<Record<string, string>>;

export interface Manifest {
  readonly name: string;
  readonly version: string;
  readonly files?: readonly string[];
  readonly bin?: Readonly<Record<string, string>>;
  readonly exports?: Readonly<Record<string, Readonly<Record<string, string>>>>;
  readonly dependencies?: Versions;
  readonly optionalDependencies?: Versions;
  readonly [field: string]: unknown;
}

export interface LayerPackage {
  readonly layer: Layer;
  readonly folder: string;
  readonly manifest: Manifest;
}

/** The export condition under which a package resolves to its TypeScript. */
export const sourceCondition = 'guildhall-source';

export const checkout: string = join(import.meta.dirname, '..');

export function readManifest(folder: string): Manifest {
  return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
}

export const layerPackages: readonly LayerPackage[] = layers.map((layer) => {
  const folder = join(checkout, 'packages', layer);
  return { layer, folder, manifest: readManifest(folder) };
});
