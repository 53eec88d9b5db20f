import type { Rule } from '../rule.ts';
import { allowedContracts } from './allowed-contracts.ts';
import { analysedFiles } from './analysed-files.ts';
import { announcedCaches } from './announced-caches.ts';
import { appendOnlyPorts } from './append-only-ports.ts';
import { appendOnlyTriggers } from './append-only-triggers.ts';
import { appendOnlyWrites } from './append-only-writes.ts';
import { compilerOptions } from './compiler-options.ts';
import { databaseInRepositories } from './database-in-repositories.ts';
import { declaredDomains } from './declared-domains.ts';
import { domainCycles } from './domain-cycles.ts';
import { escapedOutput } from './escaped-output.ts';
import { injectedClock } from './injected-clock.ts';
import { injectedConfiguration } from './injected-configuration.ts';
import { isolatedInstalls } from './isolated-installs.ts';
import { knownPackages } from './known-packages.ts';
import { manifests } from './manifests.ts';
import { migrationOrder } from './migration-order.ts';
import { migrationsWithinSchema } from './migrations-within-schema.ts';
import { ownTemplates } from './own-templates.ts';
import { personalData } from './personal-data.ts';
import { plainImports } from './plain-imports.ts';
import { pureLayers } from './pure-layers.ts';
import { snapshotMatchesSql } from './snapshot-matches-sql.ts';
import { sourceWithinSchema } from './source-within-schema.ts';
import { tableOwnership } from './table-ownership.ts';
import { tablesMatchSnapshot } from './tables-match-snapshot.ts';
import { usedAllowances } from './used-allowances.ts';
import { webWithoutPorts } from './web-without-ports.ts';

/** In the order of the documentation. */
export const rules: readonly Rule[] = [
  plainImports,
  pureLayers,
  webWithoutPorts,
  ownTemplates,
  declaredDomains,
  allowedContracts,
  usedAllowances,
  domainCycles,
  manifests,
  isolatedInstalls,
  compilerOptions,
  tableOwnership,
  sourceWithinSchema,
  migrationsWithinSchema,
  databaseInRepositories,
  appendOnlyWrites,
  appendOnlyPorts,
  appendOnlyTriggers,
  announcedCaches,
  personalData,
  tablesMatchSnapshot,
  snapshotMatchesSql,
  migrationOrder,
  injectedClock,
  injectedConfiguration,
  escapedOutput,
  knownPackages,
  analysedFiles,
];
