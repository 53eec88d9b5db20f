import { currentDocs } from './docs/pages.ts';
import { liveExceptions } from './exceptions.ts';
import { graphRules } from './graph-rules.ts';
import type { Explanation, Rule } from './rule.ts';
import { rules } from './rules/index.ts';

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

/** Those that look at the workspace. */
export const allRules: readonly Rule[] = [...graphRules, ...rules];

/** Every name that a finding can have, the gate's checks of itself included. */
export const explanations: readonly Explanation[] = [
  ...allRules,
  appliedRules,
  readableSettings,
  currentDocs,
  liveExceptions,
];
