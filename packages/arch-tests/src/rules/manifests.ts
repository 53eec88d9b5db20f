import { z } from 'zod';
import {
  applicationLibraries,
  databaseLibraries,
  httpLibraries,
  isAmong,
  isPure,
  type Layer,
  layers,
  layersWithin,
} from '../layers.ts';
import { defineRule } from '../rule.ts';
import { readJson } from '../workspace/json.ts';

const sections = ['dependencies', 'optionalDependencies', 'peerDependencies', 'devDependencies'] as const;
const versions = z.record(z.string(), z.string()).default({});
const manifestShape = z.object({
  dependencies: versions,
  optionalDependencies: versions,
  peerDependencies: versions,
  devDependencies: versions,
  imports: z.unknown().optional(),
  exports: z.record(z.string(), z.union([z.string(), z.record(z.string(), z.string())])).default({}),
});

export const manifests = defineRule({
  name: 'manifests',
  why: 'Manifests are what makes a wrong import a compile error, and a root dependency resolves from every package.',
  instead: 'Add the dependency, under its own name, to the package of the layer that owns it.',
  ownRepository: true,
  subjects: () => [undefined, ...layers],
  *check(layer) {
    const { value, at } = readJson(layer ? `packages/${layer}/package.json` : 'package.json', manifestShape);
    for (const section of sections) {
      for (const [name, version] of Object.entries(value[section])) {
        if (isAlias(version)) yield at([section, name], `${name} is an alias of ${version}`);
        else if (!mayHave(layer, name, section))
          yield at([section, name], `${layer ?? 'the root'} may not have ${name}`);
      }
    }
    if (value.imports !== undefined) yield at(['imports'], 'declares path aliases');
    for (const [subpath, target] of Object.entries(layer ? value.exports : {})) {
      if (!isFaithful(subpath, target, layer))
        yield at(['exports', subpath], `${subpath} exports more than an entry point`);
    }
  },
});

function mayHave(layer: Layer | undefined, name: string, section: (typeof sections)[number]): boolean {
  const other = layers.find((each) => name === `@guildhall/${each}`);
  if (other) return layer !== undefined && layersWithin(layer).includes(other);
  if (isAmong(databaseLibraries, name)) return layer === 'infrastructure';
  if (isAmong(httpLibraries, name)) return layer === 'web';
  if (!layer || !isPure(layer) || section === 'devDependencies') return true;
  return layer === 'application' && isAmong(applicationLibraries, name);
}

/** Whether a version points at some other package, which would then go by an innocent name. */
function isAlias(version: string): boolean {
  return /^(npm|jsr|link|file|portal):|^workspace:.*[@/]|^\.*\//.test(version);
}

/** The gate follows the source condition and the program follows the others, so they must lead to the same module. */
function isFaithful(subpath: string, target: string | Record<string, string>, layer: Layer | undefined): boolean {
  if (typeof target === 'string') return target === './package.json';
  const [source = '', ...compiled] = [target['guildhall-source'], ...Object.values(target)].map((path = '') =>
    path.replace(/^\.\/(src|dist)\//, './').replace(/(\.d\.ts|\.ts|\.js)$/, ''),
  );
  const isEntry = source === `${subpath}/index` || (subpath === './contracts/*' && source === subpath);
  return compiled.every((path) => path === source) && (isEntry || (layer === 'web' && !subpath.includes('*')));
}
