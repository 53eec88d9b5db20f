import type { Domain, PagesServed, ServicesOf } from './domain.ts';
import * as domains from './domains/index.ts';
import { inOrderOfUse } from './graph.ts';

export type StandardDomain = (typeof domains)[keyof typeof domains];

export type Services = ServicesOf<StandardDomain>;

const all: readonly StandardDomain[] = Object.values(domains);

// This is where a page that asks for an unguarded service stops the build.
all satisfies PagesServed<StandardDomain>;

/** The standard domains and a program's own, ready to be built. */
export const withStandard = (own: readonly Domain[] = []): Domain[] => inOrderOfUse([...all, ...own]);

/** The folders of the migrations that do not come with Guildhall, by domain. */
export const migrationsOf = (own: readonly Domain[] = []): Record<string, URL> =>
  Object.fromEntries(withStandard(own).flatMap(({ name, migrations }) => (migrations ? [[name, migrations]] : [])));
