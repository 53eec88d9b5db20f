import { once } from 'node:events';
import { existsSync, statSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { join } from 'node:path';
import { expect } from 'vitest';
import { withClient } from '../../../infrastructure/test/support/database.ts';
import { embeddedUrl, postgresPid, test } from '../support/processes.ts';

const answers = {
  organisationName: 'Sample Club',
  timeZone: 'UTC',
  currency: 'EUR',
  name: 'Ana',
  email: 'ana@example.org',
  newPassword: 'correct horse',
};
const oneLine = (pattern) => ({ code: 1, stderr: expect.stringMatching(new RegExp(`^[^\\n]*${pattern}[^\\n]*\\n$`)) });

test('a first start prints a set-up link, Ctrl-C stops everything, and the data is there next time', async ({
  guildhall,
  folder,
}) => {
  const first = await guildhall.serve();
  const setUp = await first.api('', 'POST /setup', { ...answers, secret: first.setupLink.split('/').at(-1) });
  const url = embeddedUrl(guildhall.dataDirectory);
  const [settings] = await withClient(
    url,
    (sql) => sql`select current_setting('listen_addresses') as hosts, current_setting('fsync') as fsync`,
  );

  expect(settings).toEqual({ hosts: '127.0.0.1', fsync: 'on' });
  await expect(withClient(url.replace(/:\w+@/, ':postgres@'), (sql) => sql`select 1`)).rejects.toThrow(
    'password authentication failed',
  );
  expect(await first.stop('SIGINT')).toMatchObject({ code: 0, stderr: '' });
  expect([postgresPid(guildhall.dataDirectory), statSync(folder).mode & 0o777]).toEqual([undefined, 0o700]);

  const second = await guildhall.serve();
  expect(second.setupLink).toBeUndefined();
  expect((await second.api(setUp.body.secret, 'GET /organisation')).body.name).toBe('Sample Club');
});

test('two data folders run side by side, and a backup moves from one to the other', async ({ guildhall, folder }) => {
  const [other, file] = [{ DATA_DIR: join(folder, 'other') }, join(folder, 'backup.gz')];
  const first = await guildhall.serve();
  const token = await guildhall.adminToken();

  expect((await guildhall.run(['backup', file])).code).toBe(0);
  expect((await guildhall.run(['restore', file], other)).code).toBe(0);
  const second = await guildhall.serve(other);
  await first.api(token, 'POST /tasks', { title: 'Only here' });
  expect([
    (await first.api(token, 'GET /tasks')).body.total,
    (await second.api(token, 'GET /tasks')).body.total,
  ]).toEqual([1, 0]);
});

test('commands work with the site stopped or running, and leave the database as they found it', async ({
  guildhall,
}) => {
  const made = await guildhall.run(['admin', '--email', 'ana@example.org', '--name', 'Ana'], {
    BASE_URL: 'https://example.org',
  });
  expect(made.stdout).toMatch(/\nhttps:\/\/example.org\/password\/\S+\n$/);
  expect(postgresPid(guildhall.dataDirectory)).toBeUndefined();

  const site = await guildhall.serve();
  const [token, seeded] = await Promise.all([
    guildhall.run(['token', '--email', 'ana@example.org']),
    guildhall.run(['seed', '--demo']),
  ]);
  expect([token.stdout, seeded.code]).toEqual([expect.stringMatching(/^gld_\S+\n$/), 0]);
  expect((await site.api(token.stdout.trim(), 'GET /tasks')).body.total).toBe(1000);
});

test('with DATABASE_URL there is no embedded server', async ({ guildhall, emptyUrl }) => {
  const site = await guildhall.serve({ DATABASE_URL: emptyUrl });
  expect([await site.status('/readyz'), existsSync(guildhall.dataDirectory)]).toEqual([200, false]);
});

test('a taken port gives one line, and leaves nothing running', async ({ guildhall }) => {
  const squatter = createServer().listen(0, '127.0.0.1');
  await once(squatter, 'listening');
  const result = await guildhall.run(['serve'], { PORT: String(squatter.address().port) });
  squatter.close();

  expect(result).toMatchObject(oneLine('is taken'));
  expect(postgresPid(guildhall.dataDirectory)).toBeUndefined();
});

test('a bad setting or argument gives one line that names it', async ({ guildhall, url, folder, sql }) => {
  const missing = new URL('/missing', url).href;
  writeFileSync(join(folder, 'file'), '');
  const cases = [
    [['serve'], { PORT: 'eighty' }, 'PORT must be a whole number'],
    [['serve'], { BASE_URL: 'example.org', LOG_LEVEL: 'loud' }, 'BASE_URL must be .* LOG_LEVEL must be'],
    [['serve'], { DATA_DIR: join(folder, 'file') }, 'DATA_DIR'],
    [['serve'], { DATABASE_URL: missing }, 'Cannot use PostgreSQL at 127.0.0.1.*"missing" does not exist'],
    [['admin', '--email', 'nope', '--name', 'A'], { DATABASE_URL: url }, 'email: Enter an email address'],
    [['token', '--email', 'nobody@example.org'], { DATABASE_URL: url }, 'Nobody has the address'],
    [['token', '--mail', 'a'], {}, 'Usage: guildhall token'],
  ];
  for (const [args, settings, message] of cases)
    expect(await guildhall.run(args, settings)).toMatchObject(oneLine(message));

  await sql`insert into kernel.migrations values ('tasks/9999_future', '')`;
  expect(await guildhall.run(['serve'], { DATABASE_URL: url })).toMatchObject(oneLine('newer than this program'));
});
