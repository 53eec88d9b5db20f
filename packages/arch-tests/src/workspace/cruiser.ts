import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import type { IConfiguration, IDependency, IFlattenedRuleSet } from 'dependency-cruiser';
import { isGuildhall } from './project.ts';

export const cruiserConfiguration = '.dependency-cruiser.cjs';

// A packed gate carries the configuration, since other projects keep to Guildhall's.
const packed: string = resolve(import.meta.dirname, '../import-rules.json');
const beside: string = existsSync(packed) ? packed : resolve(import.meta.dirname, '../../../..', cruiserConfiguration);

export const configuration: IConfiguration = createRequire(import.meta.url)(
  isGuildhall ? resolve(cruiserConfiguration) : beside,
);

// Only dependency-cruiser's judge is loaded. Its reader takes longer to start than the whole gate may take, so the
// gate makes the graph itself, and a test holds that against the one that dependency-cruiser makes.
const inner = (path: string) => import(new URL(`../${path}`, import.meta.resolve('dependency-cruiser')).href);
const [{ validateDependency }, { default: normalizeRuleSet }] = await Promise.all([
  inner('validate/index.mjs'),
  inner('main/rule-set/normalize.mjs'),
]);

const { forbidden = [] }: IFlattenedRuleSet = normalizeRuleSet({ forbidden: configuration.forbidden });

export type Edge = Pick<IDependency, 'module' | 'resolved' | 'couldNotResolve' | 'dependencyTypes' | 'circular'>;

const patterns = new Map<string, RegExp>();

function patternOf(source: string): RegExp {
  if (!patterns.has(source)) patterns.set(source, new RegExp(source));
  return patterns.get(source) as RegExp;
}

export function startsAt({ from }: (typeof forbidden)[number], file: string): boolean {
  const matches = (sources: string | string[]): boolean => [sources].flat().some((each) => patternOf(each).test(file));
  return matches(from.path ?? '') && !matches(from.pathNot ?? []);
}

/** Gives the names of the rules that an import by this file breaks. */
export function judgeFor(source: string): (edge: Edge) => string[] {
  const ruleSet = { forbidden: forbidden.filter((rule) => startsAt(rule, source)) };
  return (edge) => validateDependency(ruleSet, { source }, edge).rules?.map(({ name }: { name: string }) => name) ?? [];
}
