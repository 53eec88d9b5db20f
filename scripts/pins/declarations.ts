import { readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { checkout, layerPackages } from '../manifests.ts';
import { entryPoints } from '../surface/export-listing.ts';

export interface Declarations {
  /** The file that each import specifier leads to. */
  readonly entryPoints: Readonly<Record<string, string>>;
  /** The text of those files and of all that they import, by path in the checkout. */
  readonly files: Readonly<Record<string, string>>;
}

/** The declarations that the last build wrote, as far as the packages' exports reach. */
export function builtDeclarations(): Declarations {
  const entries = layerPackages
    .flatMap(entryPoints)
    .map(([specifier, source]): [string, string] => [
      specifier,
      declarationOf(relative(checkout, source).replace('/src/', '/dist/')),
    ]);
  const files: Record<string, string> = {};
  const paths = new Set(entries.map(([, path]) => path));
  for (const path of paths) {
    const text = readFileSync(join(checkout, path), 'utf8').replace(/\/\/# sourceMappingURL.*/, '');
    files[path] = text;
    for (const [, target = ''] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)['"]/g)) {
      paths.add(declarationOf(join(dirname(path), target)));
    }
  }
  return { entryPoints: Object.fromEntries(entries), files };
}

const declarationOf = (path: string): string => path.replace(/\.[jt]s$/, '.d.ts');
