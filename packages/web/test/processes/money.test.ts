import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { withClient } from '../../../infrastructure/test/support/database.ts';
import { startStripe, stripeKeys } from '../../../infrastructure/test/support/stripe.ts';
import { euros } from '../payments/given.ts';
import { eventually, test } from '../support/processes.ts';

/** Holds a row that `start` will need, and kills the site once it waits there with its earlier writes uncommitted. */
function killAt(site, url, hold, start) {
  return withClient(url, (holder) =>
    holder.begin(async (sql) => {
      await hold(sql);
      const request = start().catch(() => 'cut off');
      const waiting = () =>
        sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`;
      await eventually(async () => (await waiting()).length).toBeGreaterThan(0);
      await site.stop('SIGKILL');
      expect(await request).toBe('cut off');
    }),
  );
}

test('kill -9 during a billing run bills nobody, and the next run bills everyone once', async ({
  guildhall,
  emptyUrl,
  folder,
}) => {
  const settings = { DATABASE_URL: emptyUrl };
  const site = await guildhall.serve(settings);
  const token = await guildhall.adminToken(settings);
  // More than one batch, so that invoices have been written when the run is stopped.
  const rows = Array.from({ length: 599 }, (_, index) => `Member ${index},member${index}@example.org`);
  writeFileSync(join(folder, 'people.csv'), ['Name,Email', ...rows].join('\n'));
  await guildhall.run(['import', 'people', 'people.csv'], settings);
  const { body: plan } = await site.api(token, 'POST /dues-plans', { name: 'Adult', price: euros(6000) });
  const enrolled = () => site.api(token, 'POST /dues-enrolments', { planId: plan.id });
  await eventually(async () => (await enrolled()) && (await site.api(token, 'GET /dues')).body.total).toBe(600);
  const counts = () =>
    withClient(
      emptyUrl,
      (sql) => sql`select count(*)::int as bills, count(distinct person_id)::int as payers, max(number) as last,
        (select count(*)::int from dues.periods) as periods from payments.bills`,
    );

  await killAt(
    site,
    emptyUrl,
    (sql) => sql`select from dues.subscriptions order by id desc limit 1 for update`,
    () => site.api(token, 'POST /dues-run', {}, { 'idempotency-key': 'run' }),
  );
  expect(await counts()).toEqual([{ bills: 0, payers: 0, last: null, periods: 0 }]);

  const next = await guildhall.serve(settings);
  expect((await next.api(token, 'POST /dues-run', {}, { 'idempotency-key': 'run' })).body.invoiced).toBe(600);
  expect((await next.api(token, 'POST /dues-run', {})).body.invoiced).toBe(0);
  expect(await counts()).toEqual([{ bills: 600, payers: 600, last: 600, periods: 600 }]);
});

test("kill -9 between the vendor's answer and our commit loses and doubles nothing", async ({
  guildhall,
  emptyUrl,
  onTestFinished,
}) => {
  const stripe = await startStripe();
  onTestFinished(stripe.close);
  const settings = {
    DATABASE_URL: emptyUrl,
    STRIPE_API_URL: stripe.url,
    SECRET_KEY: 'a-key-for-tests-that-protects-nothing',
  };
  let site = await guildhall.serve(settings);
  const token = await guildhall.adminToken(settings);
  const call = async (route, body) => (await site.api(token, route, body)).body;
  await call('PUT /card-vendor', stripeKeys);
  await call('POST /dues-enrolments', {
    planId: (await call('POST /dues-plans', { name: 'Adult', price: euros(6000) })).id,
  });
  await call('POST /dues-run', {});
  const [{ id }] = (await call('GET /my-bills')).rows;
  const amounts = async () => (await call(`GET /bills/${id}/entries`)).map(({ amount }) => amount);

  /** The table is locked once the vendor has acted, so the site hears the answer and cannot commit it. */
  async function killAfter(vendorRoute, table, route, body) {
    const [acted, locked] = [Promise.withResolvers(), Promise.withResolvers()];
    stripe.habits.after = async (each) => {
      if (!each.startsWith(vendorRoute)) return;
      acted.resolve();
      await locked.promise;
    };
    const request = call(route, body);
    await acted.promise;
    await killAt(
      site,
      emptyUrl,
      (sql) => sql`lock ${sql(table)} in share mode`.then(locked.resolve),
      () => request,
    );
    site = await guildhall.serve(settings);
  }

  await killAfter('POST /v1/checkout', 'cards.checkouts', `POST /bills/${id}/card`, {});
  stripe.pay((await call(`POST /bills/${id}/card`, {})).url);
  expect(stripe.sessions).toHaveLength(1);

  await killAfter('GET /v1/checkout', 'payments.entries', 'POST /card-vendor/poll', {});
  await call('POST /card-vendor/poll', {});
  expect(await amounts()).toEqual([6000]);

  const [payment] = await call(`GET /bills/${id}/card-payments`);
  const refund = [`POST /card-payments/${payment.id}/refund`, { amount: euros(1000), version: payment.version }];
  await killAfter('POST /v1/refunds', 'payments.entries', ...refund);
  expect(await call(...refund)).toMatchObject({ code: 'error.staleVersion' });
  await call('POST /card-vendor/poll', {});
  expect([await amounts(), stripe.refunds.length]).toEqual([[6000, -1000], 1]);
});
