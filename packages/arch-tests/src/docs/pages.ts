import type { Explanation, Finding } from '../rule.ts';
import { readText } from '../workspace/files.ts';
import { remember } from '../workspace/memory.ts';
import type { Workspace } from '../workspace/workspace.ts';
import { domainMap } from './domain-map.ts';
import { table, withGenerated } from './markdown.ts';

export const currentDocs: Explanation = {
  name: 'current-docs',
  why: 'People trust a map, so one that is out of date is worse than none.',
  instead: 'Run `pnpm arch:docs` and commit the result.',
};

/** Each page that has a generated part, as it should be. */
export function pagesOf(workspace: Workspace, rules: readonly Explanation[]): { file: string; text: string }[] {
  const ruleRows = rules.map(({ name, why, instead }) => [`\`${name}\``, why, instead]);
  return Object.entries({
    'docs/developers/domains.md': remember('domain map', () => domainMap(workspace)),
    'docs/developers/rules.md': table(['Rule', 'Why', 'Instead'], ruleRows),
  }).map(([file, generated]) => ({ file, text: withGenerated(readText(file), generated) }));
}

export function stalePages(workspace: Workspace, rules: readonly Explanation[]): Finding[] {
  return pagesOf(workspace, rules).flatMap(({ file, text }) => {
    const present = readText(file).split('\n');
    const index = text.split('\n').findIndex((line, position) => line !== present[position]);
    return index < 0 ? [] : { rule: currentDocs, file, line: index + 1, message: 'is out of date' };
  });
}
