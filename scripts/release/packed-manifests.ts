import { join, posix } from 'node:path';
import { type LayerPackage, layerPackages, type Manifest, readManifest, type Versions } from '../manifests.ts';

const layerVersions = new Map(layerPackages.map(({ manifest }) => [manifest.name, manifest.version]));

const libraries = (versions: Versions = {}): [string, string][] =>
  Object.entries(versions).filter(([name]) => !layerVersions.has(name));

/**
 * Inner layers become optional peers. They are on no registry, so npm must never ask one for those names, and all layers
 * must share one copy of each for `instanceof` to know their errors.
 */
export function layerManifest({ scripts: _, devDependencies: __, ...manifest }: Manifest): Manifest {
  const peers = [...layerVersions].filter(([name]) => manifest.dependencies?.[name]);
  return {
    ...manifest,
    dependencies: Object.fromEntries(libraries(manifest.dependencies)),
    peerDependencies: Object.fromEntries(peers),
    peerDependenciesMeta: Object.fromEntries(peers.map(([name]) => [name, { optional: true }])),
  };
}

/**
 * The product carries the layers as plain files, and names their libraries as its own, so that npm picks native ones for
 * the platform that installs it. The checkout's manifest cannot: a root dependency resolves from every layer.
 */
export function productManifest({ name, version, description, type, engines, bin = {} }: Manifest): Manifest {
  const commands = Object.entries(bin).map(([command, path]) => [command, posix.relative(`release/${name}`, path)]);
  return {
    name,
    version,
    description,
    type,
    engines,
    bin: Object.fromEntries(commands),
    dependencies: agreed(layerPackages.flatMap(testedLibraries)),
    optionalDependencies: agreed(layerPackages.flatMap(({ manifest }) => libraries(manifest.optionalDependencies))),
  };
}

/** The gate reaches into dependency-cruiser, so it takes exactly the libraries that it was tested with. */
export function gateManifest(folder: string): Manifest {
  const { scripts: _, devDependencies: __, ...manifest } = readManifest(folder);
  const exports = { './statements': { types: './dist/statements.d.ts', default: './dist/statements.js' } };
  return { ...manifest, exports, dependencies: agreed(testedLibraries({ folder, manifest })) };
}

function testedLibraries({ folder, manifest }: Omit<LayerPackage, 'layer'>): [string, string][] {
  return libraries(manifest.dependencies).map(([name]) => [
    name,
    readManifest(join(folder, 'node_modules', name)).version,
  ]);
}

function agreed(wanted: readonly [string, string][]): Versions {
  const versions = Object.fromEntries(wanted);
  for (const [name, version] of wanted) {
    if (versions[name] !== version)
      throw new Error(`The layers use ${name} ${version} and ${versions[name]}, and the product can have only one.`);
  }
  return versions;
}
