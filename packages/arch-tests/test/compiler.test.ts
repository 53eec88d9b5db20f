import { expect, test } from 'vitest';
import { layers } from '../src/layers.ts';
import { createSandbox, realSettings } from './fixture/sandbox.ts';

test('importing the ORM is a compile error in every layer but infrastructure', { timeout: 60_000 }, async () => {
  const sources = layers.map((layer) => [`packages/${layer}/src/orm.ts`, "export { sql } from 'drizzle-orm';"]);
  using sandbox = createSandbox({ ...realSettings, ...Object.fromEntries(sources) });

  const { exitCode, output } = await sandbox.node(['node_modules/typescript/bin/tsc', '--build', 'packages/web']);

  expect(exitCode).not.toBe(0);
  expect(output.trim().split(/\r?\n/).toSorted()).toEqual(
    ['application', 'domain', 'web'].map((layer) =>
      expect.stringContaining(`packages/${layer}/src/orm.ts(1,21): error TS2307: Cannot find module 'drizzle-orm'`),
    ),
  );
});
