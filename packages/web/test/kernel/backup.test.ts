import { mkdtempSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { backUp, migrate, restore } from '@guildhall/infrastructure/kernel';
import { expect } from 'vitest';
import { withClient } from '../../../infrastructure/test/support/database.ts';
import { test as base, startApp } from '../support/app.ts';

const test = base.extend({
  async file({ task: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'guildhall-backup-'));
    await use(join(folder, 'backup.gz'));
    rmSync(folder, { recursive: true });
  },
});

/** A digest of every row of every table. */
const contentsOf = (url) =>
  withClient(url, async (sql) => {
    const tables = await sql`select schemaname as schema, tablename as name from pg_tables
      where schemaname not in ('pg_catalog', 'information_schema', 'jobs') order by 1, 2`;
    const digest = ({ schema, name }) =>
      sql`select ${`${schema}.${name}`} as name, count(*), md5(string_agg(t::text, '' order by t::text)) from ${sql(schema)}.${sql(name)} t`;
    return (await Promise.all(tables.map(digest))).map(([row]) => row);
  });

test('a restored database has every row, and carries on from there', async ({ app, url, emptyUrl, file, clock }) => {
  await app.setup.addSampleData(null);
  await app.tasks.create(null, { title: '\\.', description: 'a\n\\.\r\n\tend of guildhall backup\u2028😀\\N' });
  await backUp(url, file, clock.now());
  await migrate(emptyUrl);
  await restore(emptyUrl, file);

  expect(await contentsOf(emptyUrl)).toEqual(await contentsOf(url));
  expect(statSync(file).mode & 0o077).toBe(0);
  const restored = await startApp(emptyUrl, clock);
  const { id } = await restored.tasks.create(null, { title: 'After' });
  expect((await restored.audit.list({ limit: 1 })).rows).toMatchObject([{ subjectId: id }]);
  await restored.guildhall.close();
});

test('a backup taken during writes is of one moment', async ({ app, url, emptyUrl, file, clock }) => {
  let writing = true;
  const writers = [1, 2, 3].map(async () => {
    for (let count = 0; writing && count < 5000; count++) await app.tasks.create(null, { title: 'A' });
  });
  await app.tasks.create(null, { title: 'First' });
  await backUp(url, file, clock.now()).finally(() => {
    writing = false;
  });
  await Promise.all(writers);
  await restore(emptyUrl, file);

  const counts = Object.fromEntries((await contentsOf(emptyUrl)).map(({ name, count }) => [name, count]));
  expect(counts['tasks.tasks']).toBe(counts['audit.entries']);
  expect(counts['tasks.tasks']).toBeLessThan((await app.tasks.list()).total);
});

test('a damaged file, or one from a newer program, changes nothing', async ({ app, url, emptyUrl, file, clock }) => {
  await app.setup.addSampleData(null);
  await backUp(url, file, clock.now());
  const good = readFileSync(file);
  const flipped = (position) =>
    Buffer.from(good).fill(
      good.at(position) ^ 1,
      (good.length + position) % good.length,
      ((good.length + position) % good.length) + 1,
    );
  const edited = (from, to) => gzipSync(gunzipSync(good).toString().replace(from, to));

  const cases = [
    [Buffer.from('name,email\n'), 'nothing was changed'],
    [Buffer.alloc(0), 'nothing was changed'],
    [good.subarray(0, good.length / 2), 'nothing was changed'],
    [good.subarray(0, -4), 'nothing was changed'],
    [flipped(good.length >> 1), 'nothing was changed'],
    [flipped(-6), 'nothing was changed'],
    [edited('end of guildhall backup\n', ''), 'incomplete'],
    [edited('tasks/0000_create', 'tasks/9999_future'), 'The backup is newer than this program'],
    [edited('"guildhallBackup":1', '"guildhallBackup":2'), 'The backup is newer than this program'],
  ];
  for (const [content, message] of cases) {
    writeFileSync(file, content);
    await expect(restore(emptyUrl, file)).rejects.toThrow(message);
    expect(await contentsOf(emptyUrl)).toEqual([]);
  }
});

test('a backup from before a migration is restored, and then migrated', async ({
  given,
  url,
  emptyUrl,
  file,
  sql,
  clock,
}) => {
  await given.person();
  await sql.unsafe("drop schema tasks cascade; delete from kernel.migrations where name like 'tasks/%'");
  await backUp(url, file, clock.now());
  await restore(emptyUrl, file);
  expect(await contentsOf(emptyUrl)).toEqual(
    expect.arrayContaining([
      expect.objectContaining({ name: 'people.people', count: 1 }),
      expect.objectContaining({ name: 'tasks.tasks', count: 0 }),
    ]),
  );
});

test('a database with data in it is not restored over', async ({ given, url, file, clock }) => {
  await backUp(url, file, clock.now());
  await given.person();
  await expect(restore(url, file)).rejects.toThrow('The database is not empty');
});
