import { readFileSync } from 'node:fs';
import { composeGuildhall } from '@guildhall/web/main';
import { expect, vi } from 'vitest';
import { test } from '../support/app.ts';

const rescaling = readFileSync(new URL('../../../../docs/operators/rescale-amounts.sql', import.meta.url), 'utf8');

test('a page shows every decimal, though the runtime thinks that the currency has none', async ({
  app,
  site,
  given,
  onTestFinished,
}) => {
  const Real = Intl.NumberFormat;
  class WithoutDecimals extends Real {
    constructor(locale, options) {
      super(locale, options?.currency === 'RSD' ? { maximumFractionDigits: 0, ...options } : options);
    }
  }
  const stub = vi.spyOn(Intl, 'NumberFormat').mockImplementation(WithoutDecimals);
  onTestFinished(() => stub.mockRestore());
  await app.organisation.update(null, { currency: 'RSD' });
  await app.catalog.create(null, { code: 'A', name: 'A', price: { amount: 1250, currency: 'RSD' } });
  expect((await (await site.as(await given.admin())).open('/shop')).text).toMatch(/RSD\s12\.50/);
});

test.for([
  ['HUF', (amount) => Math.round(amount / 100)],
  ['RSD', (amount) => amount * 100],
])('the upgrade step converts the stored amounts of %s', async ([currency, convert], { url, sql, clock }) => {
  const { services, close } = composeGuildhall({ url, clock });
  await services.organisation.update(null, { currency });
  await services.setup.addSampleData(null);
  const [year] = (await services.budget.listYears()).rows;
  const { budget, catalog, orders } = services;
  const read = () =>
    Promise.all([catalog.list(), orders.list(), budget.listItems(year.id), budget.listChanges(year.id)]);
  const amountsIn = (page) => [...JSON.stringify(page).matchAll(/"amount":(\d+)/g)].map(([, amount]) => Number(amount));

  const before = (await read()).map(amountsIn);
  const connection = await sql.reserve();
  await connection.unsafe(rescaling).finally(() => connection.release());
  const after = (await read().finally(close)).map(amountsIn);

  expect(before).not.toContainEqual([]);
  expect(after).toEqual(before.map((amounts) => amounts.map(convert)));
});
