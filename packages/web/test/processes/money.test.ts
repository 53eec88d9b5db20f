import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from 'vitest';
import { withClient } from '../../../infrastructure/test/support/database.ts';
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
