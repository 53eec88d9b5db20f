import { isBuiltin } from 'node:module';
import { dirname, posix, resolve } from 'node:path';
import type { DependencyType } from 'dependency-cruiser';
import { ResolverFactory } from 'oxc-resolver';
import { configuration, type Edge } from './cruiser.ts';
import { readText, type SourceFile } from './files.ts';
import { remember } from './memory.ts';
import { inTree, isGuildhall, isOwn, onDisk } from './project.ts';

export type Resolve = (file: SourceFile, specifier: string) => Omit<Edge, 'circular'>;

const sections = {
  dependencies: 'npm',
  optionalDependencies: 'npm-optional',
  peerDependencies: 'npm-peer',
  devDependencies: 'npm-dev',
} as const;

function declaredIn(manifest: string, specifier: string): DependencyType[] {
  const name = /^(@[^/]+\/)?[^/]+/.exec(specifier)?.[0] ?? '';
  const declared = remember(`manifest ${manifest}`, () => JSON.parse(readText(manifest) || '{}'));
  return Object.entries(sections).flatMap(([section, type]) => (declared[section]?.[name] ? type : []));
}

/** Finds what an import leads to, by the settings in dependency-cruiser's configuration. */
export function createResolver(sources: ReadonlySet<string>): Resolve {
  const { conditionNames, mainFields } = configuration.options?.enhancedResolveOptions ?? {};
  const resolver = new ResolverFactory({
    conditionNames,
    mainFields,
    nodePath: false,
    extensions: ['.js', '.ts', '.json'],
    extensionAlias: { '.js': ['.js', '.ts'] },
  });
  const known = new Map<string, ReturnType<Resolve>>();

  function find({ path, layer }: SourceFile, module: string): ReturnType<Resolve> {
    if (isBuiltin(module))
      return { module, resolved: module.replace('node:', ''), couldNotResolve: false, dependencyTypes: ['core'] };
    const beside = module.startsWith('.') ? posix.join(path, '..', module) : '';
    if (isGuildhall && sources.has(beside))
      return { module, resolved: beside, couldNotResolve: false, dependencyTypes: ['local'] };
    const found = resolver.sync(dirname(resolve(onDisk(path))), module).path;
    if (!found) return { module, resolved: module, couldNotResolve: true, dependencyTypes: ['unknown'] };
    const manifest = isGuildhall || !isOwn(path) ? `packages/${layer}/package.json` : 'package.json';
    const dependencyTypes = module.startsWith('.') ? ['local' as const] : declaredIn(manifest, module);
    return { module, resolved: inTree(found), couldNotResolve: false, dependencyTypes };
  }

  return (file, specifier) => {
    const key = `${specifier.startsWith('.') || !isGuildhall ? posix.dirname(onDisk(file.path)) : file.layer} ${specifier}`;
    const edge = known.get(key) ?? find(file, specifier);
    known.set(key, edge);
    return edge;
  };
}
