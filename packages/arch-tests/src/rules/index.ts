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
import { guardedTeams } from './guarded-teams.ts';
import { infrastructureWithoutServices } from './infrastructure-without-services.ts';
import { injectedClock } from './injected-clock.ts';
import { injectedConfiguration } from './injected-configuration.ts';
import { isolatedInstalls } from './isolated-installs.ts';
import { knownMessages } from './known-messages.ts';
import { knownPackages } from './known-packages.ts';
import { knownSlots } from './known-slots.ts';
import { manifests } from './manifests.ts';
import { mergedPeople } from './merged-people.ts';
import { migrationOrder } from './migration-order.ts';
import { migrationsKeepRows } from './migrations-keep-rows.ts';
import { migrationsWithinSchema } from './migrations-within-schema.ts';
import { narrowPorts } from './narrow-ports.ts';
import { noHomeMadeCaches } from './no-home-made-caches.ts';
import { ownTemplates } from './own-templates.ts';
import { pagesAskPolicies } from './pages-ask-policies.ts';
import { pagesWithoutTransactions } from './pages-without-transactions.ts';
import { personalData } from './personal-data.ts';
import { plainImports } from './plain-imports.ts';
import { pureLayers } from './pure-layers.ts';
import { repositoriesWithoutClock } from './repositories-without-clock.ts';
import { safeBrowserCode } from './safe-browser-code.ts';
import { serviceWithoutFlags } from './service-without-flags.ts';
import { serviceWithoutRoles } from './service-without-roles.ts';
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
  serviceWithoutRoles,
  serviceWithoutFlags,
  pagesAskPolicies,
  pagesWithoutTransactions,
  guardedTeams,
  narrowPorts,
  infrastructureWithoutServices,
  noHomeMadeCaches,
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
  mergedPeople,
  tablesMatchSnapshot,
  snapshotMatchesSql,
  migrationOrder,
  migrationsKeepRows,
  injectedClock,
  repositoriesWithoutClock,
  injectedConfiguration,
  escapedOutput,
  safeBrowserCode,
  knownMessages,
  knownSlots,
  knownPackages,
  analysedFiles,
];
