// `pnpm release:pin`: keeps what this version promises in `releases/VERSION`, for the tests of every later one.
import { cpSync, existsSync, mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { startEmbeddedServer } from '../../packages/infrastructure/src/kernel/index.ts';
import { checkout, readManifest } from '../manifests.ts';
import { wholeCommandLine } from './command-line.ts';
import { builtDeclarations } from './declarations.ts';
import { servedHttp } from './http.ts';
import { migrationChecksums } from './migrations.ts';
import { releaseIn, releasesFolder } from './release.ts';
import { backUpSampleSite } from './sample-site.ts';
import { inScratchFolder } from './scratch.ts';

const { version } = readManifest(checkout);
const target = join(releasesFolder, version);
if (existsSync(target)) throw new Error(`${version} is pinned already. Raise the version in package.json first.`);

await inScratchFolder({}, async (scratch) => {
  const { folder, backup, examples, write } = releaseIn(join(scratch, version), version);
  mkdirSync(folder);
  write('command-line.json', await wholeCommandLine());
  write('declarations.json.gz', builtDeclarations());
  write('migrations.json', migrationChecksums());
  const { document, routes } = await servedHttp();
  write('openapi.json.gz', document);
  write('routes.json', routes);
  cpSync(join(checkout, 'examples'), examples, { recursive: true, filter: (path) => !path.endsWith('.md') });
  const server = await startEmbeddedServer(join(scratch, 'data'), console.error);
  write('readings.json.gz', await backUpSampleSite(server.url, backup).finally(server.release));
  cpSync(folder, target, { recursive: true });
});
console.log(`Pinned ${version}. Commit releases/${version}.`);
