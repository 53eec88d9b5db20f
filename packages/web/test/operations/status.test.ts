import { mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { hasRoom } from '@guildhall/domain/operations';
import { expect } from 'vitest';
import { test as base, startApp } from '../support/app.ts';

const test = base.extend({
  async folder({ task: _ }, use) {
    const folder = mkdtempSync(join(tmpdir(), 'guildhall-shelf-'));
    await use(folder);
    rmSync(folder, { recursive: true });
  },
  appOptions: ({ folder }, use) => use({ backups: { folder, keep: 2, recipients: [] } }),
});

const keyOf = async (app, name, arrival) =>
  (await app.operations.status(arrival)).find((each) => each.name === name).key;
const inboxOf = async (app, { id }) => (await app.notifications.list(id, { kind: 'requests' })).rows;

test('a backup is made each day, and only the oldest of its own are removed', async ({ app, clock, folder }) => {
  writeFileSync(join(folder, 'by-hand.backup'), 'mine');
  expect(await keyOf(app, 'backup')).toBe('check.backup.none');
  for (let half = 0; half < 6; half++) {
    await app.operations.tend();
    clock.advance({ days: 0.5 });
  }

  expect(readdirSync(folder)).toEqual([
    'by-hand.backup',
    'guildhall-2030-03-02T12-00-00Z.backup',
    'guildhall-2030-03-03T12-00-00Z.backup',
  ]);
  expect(await keyOf(app, 'backup')).toBe('check.backup.good');
  clock.advance({ minutes: 120 });
  expect(await keyOf(app, 'backup')).toBe('check.backup.overdue');
  expect([hasRoom(7e8, { bytes: 1e8 }), hasRoom(7e8 - 1, { bytes: 1e8 })]).toEqual([true, false]);
});

test.runIf(process.platform === 'linux')(
  'a full disk harms no backup, and the Admins are told once, until it is mended',
  async ({ app, given, clock, folder }) => {
    const admin = await given.person({ role: 'Admin' });
    for (let day = 0; day < 2; day++) await app.operations.tend().then(() => clock.advance({ days: 1 }));
    const contents = () => readdirSync(folder).map((name) => [name, readFileSync(join(folder, name))]);
    const before = contents();

    for (let attempt = 0; attempt < 2; attempt++) {
      symlinkSync('/dev/full', join(folder, `guildhall-2030-03-03T12-00-00Z.backup.${process.pid}.partial`));
      await app.operations.tend();
    }

    expect(contents()).toEqual(before);
    const cause = expect.stringContaining('the disk is full');
    expect(await inboxOf(app, admin)).toMatchObject([{ message: { params: { cause } }, resolvedAt: null }]);
    await app.operations.tend();
    expect(await inboxOf(app, admin)).toMatchObject([{ resolvedAt: expect.any(String) }]);
  },
);

test('the page backs up at a click, and names failed work until it has succeeded', async ({
  app,
  given,
  site,
  sql,
}) => {
  const admin = await site.as(await given.person({ role: 'Admin' }));
  const record = (state) => sql`insert into jobs.job (name, data, state, completed_on)
    values ('work', '{"name": "mail-deliver"}', ${state}, clock_timestamp())`;
  await record('completed');
  await record('failed');

  const page = await (await admin.open('/status')).press('/backups');

  expect([page.notice, (await app.operations.backups()).length]).toEqual(['Backup made', 1]);
  expect(page.text).toContain('No mail server is set');
  expect((await admin.api('GET /status')).body.findings[0]).toEqual({
    name: 'jobs',
    state: 'bad',
    text: expect.stringContaining('mail-deliver'),
  });
  await record('completed');
  expect(await keyOf(app, 'jobs')).toBe('check.jobs.good');
});

test.for([
  ['http://localhost:3000', false, undefined, 'local'],
  ['http://localhost:3000', true, { address: '192.0.2.1', host: 'club.example.org' }, 'otherHost'],
  ['http://club.example.org', true, undefined, 'plain'],
  ['https://club.example.org', false, undefined, 'untrusted'],
  ['https://club.example.org', true, { address: '127.0.0.1', host: '127.0.0.1:3000' }, 'notForwarded'],
  ['https://club.example.org', true, { address: '192.0.2.1', host: 'Club.example.org:443' }, 'good'],
])(
  'the address %s, trusting a proxy: %s, and reached by %o, is %s',
  async ([address, trustsProxy, arrival, verdict], { url, clock }) => {
    const app = await startApp(url, clock, undefined, {
      baseUrl: () => new URL(address),
      installation: { trustsProxy },
    });
    expect(await keyOf(app, 'address', arrival).finally(app.guildhall.close)).toBe(`check.address.${verdict}`);
  },
);
