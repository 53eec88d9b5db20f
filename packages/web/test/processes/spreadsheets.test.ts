import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { test } from '../support/processes.ts';

test('the command line previews, refuses, imports and exports', { timeout: 180_000 }, async ({
  guildhall,
  folder,
  url,
}) => {
  const run = (...args) => guildhall.run(args, { DATABASE_URL: url });
  writeFileSync(join(folder, 'tasks.csv'), 'Aufgabe;Due;Colour\nSweep;03/04/2030;Red');
  const importing = (...flags) => run('import', 'tasks', 'tasks.csv', '--column', 'Aufgabe=title', ...flags);

  expect(await importing()).toMatchObject({ code: 1, stderr: expect.stringMatching(/^Row 2: Due: .*--date-order/s) });
  expect(await importing('--date-order', 'dayFirst', '--dry-run')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('Ignored: Colour\nRow 2: create Sweep'),
  });
  expect((await importing('--date-order', 'dayFirst')).stdout).toContain('1 created, 0 updated, 0 unchanged.');

  const { stdout } = await run('export', 'tasks');
  expect(stdout).toContain('Sweep,,,,2030-04-03,Open');
  writeFileSync(join(folder, 'again.csv'), stdout);
  expect((await run('import', 'tasks', 'again.csv')).stdout).toContain('0 created, 0 updated, 1 unchanged.');
  expect(await run('import', 'tasks', 'missing.csv')).toMatchObject({
    code: 1,
    stderr: 'Cannot read missing.csv (ENOENT).\n',
  });
});
