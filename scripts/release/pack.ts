// `pnpm run dist`: writes the tarballs of the four layers, the gate and the product to `release/`.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { checkout, layerPackages, type Manifest, readManifest } from '../manifests.ts';
import { gateManifest, layerManifest, productManifest } from './packed-manifests.ts';

const release: string = join(checkout, 'release');

function run(command: string, cwd: string): void {
  execSync(command, { cwd, stdio: 'inherit', env: { ...process.env, npm_config_pack_destination: release } });
}

function pack(source: string, stage: string, manifest: Manifest): void {
  for (const name of ['README.md', ...(manifest.files ?? [])].filter((each) => existsSync(join(source, each))))
    cpSync(join(source, name), join(stage, name), { recursive: true });
  writeFileSync(join(stage, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  run('npm pack --loglevel=error', stage);
}

const gate: string = join(checkout, 'packages/arch-tests');

// The compiler never deletes what it made of a file that is gone.
for (const stale of [release, join(gate, 'dist'), ...layerPackages.map(({ folder }) => join(folder, 'dist'))])
  rmSync(stale, { recursive: true, force: true });
run('tsc --build . packages/arch-tests', checkout);

const importRules: unknown = createRequire(import.meta.url)(join(checkout, '.dependency-cruiser.cjs'));
writeFileSync(join(gate, 'dist/import-rules.json'), JSON.stringify(importRules));
pack(gate, join(release, 'gate'), gateManifest(gate));

const root: Manifest = readManifest(checkout);
const product: string = join(release, root.name);
// In a `node_modules` of their own, the layers find each other, and npm neither fetches nor prunes them.
for (const { folder, manifest } of layerPackages)
  pack(folder, join(product, 'layers/node_modules', manifest.name), layerManifest(manifest));
pack(checkout, product, productManifest(root));
