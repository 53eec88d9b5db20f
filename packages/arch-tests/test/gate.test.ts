import { beforeAll, describe, expect, test } from 'vitest';
import { casesByRule } from './cases/index.ts';
import type { Case } from './fixture/case.ts';
import { type Planting, plant } from './fixture/planting.ts';
import type { Run } from './fixture/sandbox.ts';

interface Trial extends Run, Pick<Planting, 'placesOf' | 'pathsOf'> {
  /** `file:line [rule]` */
  readonly findings: readonly string[];
}

async function judge(planting: Planting, env?: Record<string, string>): Promise<Trial> {
  const run = await planting.script('arch', env);
  if (!run.output.includes('The architecture gate')) throw new Error(`The gate gave no verdict:\n${run.output}`);
  return { ...planting, ...run, findings: run.output.match(/^\S+:\d+ \[[\w-]+\]/gm) ?? [] };
}

const allCases = (kind: 'rejects' | 'accepts'): Case[] =>
  Object.values(casesByRule).flatMap((cases) => Object.values(cases[kind]));

const violating = new Map<Case['run'], Trial>();
let legal: Trial;
let pages: { readonly domains: string; readonly rules: string };

beforeAll(async () => {
  for (const [run, cases] of Map.groupBy(allCases('rejects'), (each) => each.run)) {
    using planting = plant(cases);
    violating.set(run, await judge(planting, { GITHUB_ACTIONS: String(run === 'malformed') }));
  }
  using planting = plant(allCases('accepts'));
  await planting.script('arch:docs');
  pages = { domains: planting.read('docs/developers/domains.md'), rules: planting.read('docs/developers/rules.md') };
  legal = await judge(planting);
}, 120_000);

describe.each(Object.entries(casesByRule))('%s', (rule, { rejects, accepts }) => {
  test.each(Object.entries(rejects))('rejects %s', (_, planted) => {
    const trial = violating.get(planted.run);
    const places = trial?.placesOf(planted) ?? [];
    const named = trial?.findings.filter((finding) => finding.endsWith(`[${rule}]`));
    expect(places).not.toEqual([]);
    for (const place of places) expect(named).toContain(`${place} [${rule}]`);
  });

  test.each(Object.entries(accepts))('accepts %s', (_, planted) => {
    const paths = legal.pathsOf(planted);
    expect(legal.findings.filter((finding) => paths.some((path) => finding.startsWith(`${path}:`)))).toEqual([]);
  });
});

test('every rule has a planted violation and a near-miss', () => {
  const rules = [...pages.rules.matchAll(/^\| `([\w-]+)`/gm)].map(([, name]) => name);
  const covered = Object.entries(casesByRule)
    .filter(([, { rejects, accepts }]) => Object.keys(rejects).length > 0 && Object.keys(accepts).length > 0)
    .map(([name]) => name);
  expect(covered.toSorted()).toEqual(rules.toSorted());
});

test('a legal workspace passes, and its exceptions are counted', () => {
  expect(legal.output).toMatch(/^The architecture gate passed: \d+ rules, \d+ files, 1 exception\.\n$/);
  expect(legal.exitCode).toBe(0);
});

test('a finding fails the gate, and says why and what to do', () => {
  expect([...violating.values()].map(({ exitCode }) => exitCode)).toEqual([...violating.keys()].map(() => 1));
  expect(violating.get(undefined)?.output).toMatch(
    /\[injected-clock\] .+\n {2}Why: Code that .+\n {2}Instead: Take the/,
  );
});

test('a finding is an annotation under GitHub Actions, and only there', () => {
  expect(violating.get('malformed')?.output).toMatch(
    /^::error file=arch-exceptions\.json,line=4,title=readable-settings::.+%0AWhy: .+%0AInstead: Correct the file\.$/m,
  );
  expect(violating.get(undefined)?.output).not.toContain('::error');
});

test('the docs show the domain graph and the owner of each table, under the text that was there', () => {
  expect(pages.domains).toMatch(/^# Our domains\n/);
  expect(pages.domains).toContain('  orders --> stock\n');
  expect(pages.domains).toContain('| orders | `orders.steps` | yes |  |\n');
  expect(pages.domains).toContain('| stock | `stock.items` |  | yes |\n');
});
