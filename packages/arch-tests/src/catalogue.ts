import { currentDocs } from './docs/pages.ts';
import { liveExceptions } from './exceptions.ts';
import { graphRules } from './graph-rules.ts';
import type { Explanation, Rule } from './rule.ts';
import { rules } from './rules/index.ts';
import { readCruiserOptions } from './workspace/import-graph.ts';

export const readableSettings: Explanation = {
  name: 'readable-settings',
  why: 'The gate has no verdict to give while a file that steers it is missing or malformed.',
  instead: 'Correct the file.',
};

export const appliedRules: Explanation = {
  name: 'applied-rules',
  why: 'A rule that matches no file passes for ever, as when the thing that it looks for has been renamed.',
  instead: 'Point the rule at where that code lives now, or delete the rule.',
};

export interface Catalogue {
  /** Those that look at the workspace. */
  readonly rules: readonly Rule[];
  /** Every name that a finding can have, the gate's checks of itself included. */
  readonly explanations: readonly Explanation[];
}

export async function readCatalogue(): Promise<Catalogue> {
  const { ruleSet } = await readCruiserOptions();
  const all = [...graphRules(ruleSet?.forbidden ?? []), ...rules];
  return { rules: all, explanations: [...all, appliedRules, readableSettings, currentDocs, liveExceptions] };
}
