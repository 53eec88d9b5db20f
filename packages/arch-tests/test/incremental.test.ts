import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { listSources, readWorkspace } from '../src/workspace/workspace.ts';
import { src } from './fixture/case.ts';
import { createSandbox, realProject } from './fixture/sandbox.ts';

const judging = (cache) => `
  const { runGate } = await import('./packages/arch-tests/src/gate.ts');
  const { findings } = await runGate('2030-03-01', ${JSON.stringify(cache)});
  console.log(findings.map(({ file, line, rule }) => file + ':' + line + ' ' + rule.name).join('\\n'));`;

test('a run that remembers gives the verdict of a cold one, also where a change breaks another file', async () => {
  using sandbox = createSandbox(realProject());
  const judge = async (cache) =>
    (await sandbox.node(['--conditions=guildhall-source', '--eval', judging(cache)])).output.trim();
  const edits = [
    [src('application/tasks/service.ts'), 'const now = clock.now()', 'const now = new Date().toISOString()'],
    [src('web/main/domains/tasks.ts'), 'uses: [audit, notifications, ', 'uses: [audit, '],
    [src('web/tasks/locales/en.json'), '"task.field.dueOn"', '"task.field.due"'],
    [src('infrastructure/tasks/tables.ts'), "date('due_on')", "date('due')"],
  ];
  expect(await judge('memory')).toBe('');

  for (const [path, from, to] of edits) sandbox.edit(path, from, to);
  const warm = await judge('memory');
  expect(warm).toBe(await judge(undefined));
  for (const rule of ['injected-clock', 'allowed-contracts', 'known-messages', 'tables-match-snapshot'])
    expect(warm).toContain(rule);

  for (const [path, from, to] of edits) sandbox.edit(path, to, from);
  expect(await judge('memory')).toBe('');
});

test("the gate's graph of imports is the one that dependency-cruiser makes", () => {
  const { code } = readWorkspace(listSources());
  const paths = new Set(code.map(({ path }) => path));
  const folders = [...new Set(code.map(({ layer }) => `packages/${layer}/src`))];
  const command = ['node_modules/dependency-cruiser/bin/dependency-cruiser.mjs', '--output-type=json', ...folders];
  const { modules } = JSON.parse(execFileSync(process.execPath, command, { encoding: 'utf8', maxBuffer: 2 ** 28 }));
  const edges = (pairs) =>
    [...new Set(pairs.filter((pair) => pair.every((path) => paths.has(path))).map(String))].sort();

  const ours = edges(code.flatMap(({ path, imports }) => imports.map(({ target }) => [path, target])));

  expect(ours.length).toBeGreaterThan(code.length);
  expect(ours).toEqual(
    edges(modules.flatMap(({ source, dependencies }) => dependencies.map(({ resolved }) => [source, resolved]))),
  );
});
