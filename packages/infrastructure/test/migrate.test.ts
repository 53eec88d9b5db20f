import { expect } from 'vitest';
import { exclusively } from '../src/kernel/database/exclusively.ts';
import { applyMigrations } from '../src/kernel/database/migrate.ts';
import { readMigrations } from '../src/kernel/database/migration-files.ts';
import { migrate } from '../src/kernel/index.ts';
import { test } from './support/database.ts';

test('several migrators at once apply each migration once', async ({ emptyUrl }) => {
  const applied = await Promise.all([1, 2, 3].map(() => migrate(emptyUrl)));
  expect(applied.flat()).toEqual(readMigrations().map(({ name }) => name));
});

test('a database that is newer than the program, or made by an edited migration, is refused', async ({ url, sql }) => {
  await sql`update kernel.migrations set checksum = 'other' where name like 'tasks/%'`;
  await expect(migrate(url)).rejects.toThrow('a different version of the migration tasks/');

  await sql`insert into kernel.migrations values ('a/0000_future', '')`;
  await expect(migrate(url)).rejects.toThrow('The database is newer than this program');
});

test('a migration that fails undoes those that ran with it', async ({ url, sql }) => {
  const added = ['create schema first', 'not sql'].map((script, index) => ({
    name: `a/000${index}`,
    checksum: '',
    script,
  }));
  await expect(exclusively(url, (inside) => applyMigrations(inside, [...readMigrations(), ...added]))).rejects.toThrow(
    'a/0001 failed',
  );
  expect(await sql`select from pg_namespace where nspname = 'first'`).toHaveLength(0);
});
