import { backUp, migrate, restore, tidyAfterBulkLoad } from '@guildhall/infrastructure/kernel';
import { expect } from 'vitest';
import { inScratchFolder } from '../../../../scripts/pins/scratch.ts';
import { pooler } from '../../../infrastructure/test/support/pooler.ts';
import { readConfiguration } from '../../src/main/configuration.ts';
import { test as base, startApp, startSite, tally } from '../support/app.ts';
import { createGiven } from '../support/given.ts';

const test = base.extend({ pooler });
const warmStores = ({ guildhall }) => guildhall.stores.status().filter(({ warm }) => warm);

test('in transaction mode no store is trusted, so a revoked right ends at once', async ({ pooler, url, clock }) => {
  const pooled = await pooler(url, 'transaction');
  const faults = [];
  const options = { onFault: ({ message }) => faults.push(message) };
  const [one, other] = await Promise.all([1, 2].map(() => startApp(pooled, clock, undefined, options)));
  const site = await startSite(other);
  const person = await createGiven(one).person();
  const visitor = await site.as(person);

  for (let round = 0; round < 3; round++, clock.advance({ minutes: 1 })) {
    const { id } = await one.roles.grant(null, { personId: person.id, role: 'Board' });
    expect((await visitor.api('GET /audit-entries')).status).toBe(200);
    await one.roles.end(null, id);
    expect((await visitor.api('GET /audit-entries')).status).toBe(403);
  }
  expect([one, other].flatMap(warmStores)).toEqual([]);
  expect(faults).toEqual(Array(2).fill(expect.stringContaining('pooler in transaction mode')));
  await Promise.all([site.server.close(), one.guildhall.close(), other.guildhall.close()]);
});

test('in session mode the stores are used, and follow the tables', async ({ pooler, url, clock, sql }) => {
  const app = await startApp(await pooler(url, 'session'), clock);
  const { id } = await createGiven(app).person();
  await sql`update people.people set name = 'Renamed'`;

  await expect.poll(async () => (await app.people.get(id)).name, { timeout: 10_000 }).toBe('Renamed');
  expect(warmStores(app)).not.toEqual([]);
  await app.guildhall.close();
});

test('in transaction mode, migrations, races, jobs and backups work', async ({ pooler, url, emptyUrl, clock }) => {
  const [pooled, other] = await Promise.all([emptyUrl, url].map((each) => pooler(each, 'transaction')));
  const applied = await Promise.all([migrate(pooled), migrate(pooled)]);
  expect(applied.filter((names) => names.length > 0)).toHaveLength(1);
  const app = await startApp(pooled, clock);
  await app.setup.addSampleData(null);
  await tidyAfterBulkLoad(pooled);

  const many = (call) => tally(Array.from({ length: 30 }, call));
  expect(await many(() => app.people.create(null, { name: 'Twin', email: 'twin@example.org' }))).toEqual({
    ok: 1,
    'person.emailTaken': 29,
  });
  expect(await many((_, index) => (index % 2 ? app.tasks : app.people).list({ search: `${index}` }))).toEqual({
    ok: 30,
  });
  const limit = async () => app.guildhall.database.builderFor('jobs').execute('show statement_timeout');
  expect([...(await app.unitOfWork(limit))]).toEqual([{ statement_timeout: '1min' }]);

  const { jobs } = app.guildhall;
  const ran = [];
  jobs.handle({ name: 'trial' }, async (payload) => ran.push(payload));
  await app.unitOfWork(() => jobs.enqueue({ name: 'trial' }, ['once']));
  await jobs.start();
  await expect.poll(() => ran, { timeout: 20_000 }).toEqual(['once']);
  await app.guildhall.close();

  await inScratchFolder({}, async (folder) => {
    await backUp(pooled, `${folder}/backup`, clock.now());
    await restore(other, `${folder}/backup`);
  });
  const restored = await startApp(url, clock);
  expect(await restored.people.findByEmail('twin@example.org')).toMatchObject({ name: 'Twin' });
  await restored.guildhall.close();
});

test("libpq's variables stand in for what DATABASE_URL leaves out", () => {
  const settings = { DATABASE_URL: 'postgres://host/db?sslmode=verify-ca', PGSSLMODE: 'allow', PGSSLROOTCERT: 'a b' };
  expect(readConfiguration(settings).DATABASE_URL).toBe('postgres://host/db?sslmode=verify-ca&sslrootcert=a%20b');
});
