import { expect } from 'vitest';
import { test } from '../support/app.ts';

/** How many rows each table has, for those with any. */
async function census(sql) {
  const tables = await sql`select schemaname || '.' || tablename as name from pg_tables
    where schemaname not in ('pg_catalog', 'information_schema', 'jobs')`;
  const counts = {};
  for (const { name } of tables) counts[name] = Number((await sql.unsafe(`select count(*) from ${name}`))[0].count);
  return counts;
}

/** Histories with no parent, numbering that must not start again, reference data, and totals, which are checked below. */
const lasting =
  /^(audit\.|places\.|budget\.changes|\w+\.counters|notifications\.link_keys|kernel\.|tasks\.tallies|orders\.daily_sales|payments\.daily_totals)/;

test('removing the samples leaves every table as it was, weeks of jobs later, and they can be added again', async ({
  app,
  given,
  site,
  sql,
  clock,
}) => {
  const admin = await given.person();
  await app.roles.grant(null, { personId: admin.id, role: 'Admin' });
  const visitor = await site.as(admin);
  await app.tasks.create(admin.id, { title: 'Our own' });
  await app.guildhall.jobs.runRecurring();
  const before = await census(sql);
  await app.setup.addSampleData(admin.id);
  expect((await visitor.open('/')).text).toContain('made-up people');

  expect((await (await visitor.open('/sample-data/delete')).submit()).notice).toBe('The sample data is gone.');

  const after = await census(sql);
  expect(Object.keys(after).filter((name) => after[name] !== before[name] && !lasting.test(name))).toEqual([]);
  expect(await app.tasks.list()).toMatchObject({ total: 1, rows: [{ title: 'Our own' }] });
  expect(await sql`select from orders.daily_sales where quantity <> 0`).toHaveLength(0);
  expect(await app.payments.totals({ from: '2000-01-01', until: '2100-01-01' })).toEqual([]);
  expect((await visitor.open('/')).text).not.toContain('made-up people');
  expect((await visitor.open('/audit')).text).toContain('Sample data removed');
  await expect(sql`delete from payments.entries`).rejects.toThrow('append-only');

  await app.setup.addSampleData(admin.id);
  for (const days of [6, 1, 30]) {
    clock.advance({ days });
    await app.guildhall.jobs.runRecurring();
  }
  await app.setup.removeSampleData(admin.id);
  expect((await app.people.list()).total).toBe(1);
  expect((await app.shifts.listEvents()).total).toBe(0);
  await app.guildhall.jobs.runRecurring();
});

test('what people added stays, with the sample records that it needs', async ({ app, given, site }) => {
  await app.setup.addSampleData(null);
  const ana = await given.person();
  await app.roles.grant(null, { personId: ana.id, role: 'Admin' });
  const [kitchen] = (await app.teams.list({ search: 'Kitchen' })).rows;
  const [helper, adopted] = [
    await app.people.findByEmail('sample7@sample.invalid'),
    await app.people.findByEmail('sample40@sample.invalid'),
  ];
  await app.people.update(null, adopted.id, { email: 'real@example.org' });
  await app.teams.addMember(null, kitchen.id, { personId: ana.id });
  const task = await app.tasks.create(ana.id, { title: 'Our own', teamId: kitchen.id, assigneeId: helper.id });
  const [bill] = (await app.payments.list({ state: 'issued' })).rows;
  await app.payments.recordPayment(ana.id, bill.id, { method: 'cash', amount: { amount: 100, currency: 'EUR' } });
  const paid = await app.payments.get(bill.id);

  const { kept } = await app.setup.removeSampleData(ana.id);

  expect(kept).toBeGreaterThan(2);
  expect((await app.people.list()).rows.map(({ id }) => id).toSorted()).toEqual([adopted.id, ana.id].toSorted());
  expect((await app.teams.list({ search: 'sample' })).rows.map(({ name }) => name)).toEqual([
    'Events (sample)',
    'Kitchen (sample)',
  ]);
  expect(await app.tasks.list()).toMatchObject({ total: 1, rows: [{ id: task.id, teamId: kitchen.id }] });
  expect(await app.payments.get(bill.id)).toMatchObject({ paid: paid.paid });
  const visitor = await site.as(ana);
  for (const path of ['/', `/tasks/${task.id}`, `/teams/${kitchen.id}`, `/bills/${bill.id}`, '/audit'])
    expect((await visitor.open(path)).status, path).toBe(200);
});

test('the samples are paid, owing and overdue, and neither bill nor mail a real member', async ({
  app,
  given,
  sql,
}) => {
  const admin = await given.admin();
  const plan = await app.dues.createPlan(null, { name: 'Real', price: { amount: 6000, currency: 'EUR' } });
  await app.dues.create(null, { personId: admin.id, planId: plan.id });
  const mailed = async () => [...(await sql`select subject from mail.messages`)];
  const before = await mailed();

  await app.setup.addSampleData(admin.id);

  expect(await mailed()).toEqual(before);
  expect((await app.payments.list({ personId: admin.id })).total).toBe(0);
  const count = async (standing) => (await app.payments.list({ kind: 'dues', standing })).total;
  expect([await count('settled'), await count('open'), await count('overdue')]).toEqual([5, 8, 3]);
  const states = (await app.payments.listTransfers()).rows.map(({ state }) => state);
  expect(new Set(states)).toEqual(new Set(['booked', 'proposed', 'waiting']));
});
