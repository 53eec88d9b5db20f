import { globSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseSync } from 'oxc-parser';
import { type LayerPackage, sourceCondition } from '../manifests.ts';

/** A line for each name that the package exports. Each has its entry point, so that a diff reads without context. */
export function exportListing(layerPackage: LayerPackage): string {
  const lines = entryPoints(layerPackage).flatMap(([specifier, file]) =>
    namesIn(file).map((name) => `${specifier} ${name}\n`),
  );
  return lines.toSorted().join('');
}

export function entryPoints({ folder, manifest }: LayerPackage): [specifier: string, file: string][] {
  return Object.entries(manifest.exports ?? {}).flatMap(([subpath, conditions]) => {
    const pattern = conditions[sourceCondition]?.slice('./'.length) ?? '';
    const [before = '', after = ''] = pattern.split('*');
    return globSync(pattern, { cwd: folder }).map((path): [string, string] => [
      manifest.name + subpath.slice(1).replace('*', path.slice(before.length, -after.length)),
      join(folder, path),
    ]);
  });
}

function namesIn(file: string): string[] {
  const { module } = parseSync(file, readFileSync(file, 'utf8'));
  return module.staticExports
    .flatMap(({ entries }) => entries)
    .flatMap(({ exportName, importName, moduleRequest, isType }) => {
      const name = exportName.name ?? 'default';
      const members = (): string[] => namesIn(join(file, '..', moduleRequest?.value ?? ''));
      if (importName.kind === 'AllButDefault') return members();
      if (importName.kind === 'All') return members().map((member) => `${name}.${member}`);
      return isType ? `${name} (type)` : name;
    });
}
