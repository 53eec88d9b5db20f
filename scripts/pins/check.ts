// `pnpm release:check`: the checks against each release that need neither a build nor a database.
import { routeBreaks, servedHttp } from './http.ts';
import { migrationBreaks, migrationChecksums } from './migrations.ts';
import { openApiBreaks } from './openapi-breaks.ts';
import { pinnedReleases } from './release.ts';
import { signatureBreaks } from './signatures.ts';

const today = await servedHttp();
for (const { version, read } of pinnedReleases()) {
  const breaks = [
    ...migrationBreaks(read('migrations.json'), migrationChecksums()),
    ...openApiBreaks(read('openapi.json.gz'), today.document),
    ...routeBreaks(read('routes.json'), today.routes),
    ...(await signatureBreaks(read('declarations.json.gz'))),
  ];
  console.log(breaks.length === 0 ? `Nothing breaks ${version}.` : [`This breaks ${version}:`, ...breaks].join('\n  '));
  if (breaks.length > 0) process.exitCode = 1;
}
