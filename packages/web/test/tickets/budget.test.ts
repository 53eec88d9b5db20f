import { expect } from 'vitest';
import { historyOf } from '../support/app.ts';
import { test } from './given.ts';

test('finished weeks and a projection reach the budget, split at the quarter, until its year is closed', async ({
  app,
  selling,
  clock,
  site,
  given,
}) => {
  const { budget } = app;
  const year = await budget.createYear(null, { name: '2030', startsOn: '2030-01-01', endsOn: '2030-12-31' });
  for (const [flow, sources] of [
    ['income', ['salesRevenue']],
    ['expense', ['salesFees', 'salesTax']],
  ]) {
    const group = await budget.createGroup(null, year.id, { name: flow, flow });
    for (const source of sources) await budget.createCategory(null, group.id, { name: source, source });
  }
  await budget.activateYear(null, year.id);
  const fields = { endsOn: '2030-10-31', salesEndOn: '2030-10-20', feePercent: 2, taxPercent: 25, capacity: 20 };
  const { office, sync, tickets, event } = await selling('pretix', fields);
  const sell = (day, more) =>
    office.sell({ placedAt: `${day}T10:00:00Z`, tickets: [{ price: 10_000 }, { price: 10_000 }], ...more });
  // 30 September 2030 is a Monday, and today is Tuesday 8 October.
  clock.advance({ days: 221 });
  const [first] = [sell('2030-09-30', { donation: 5000 }), sell('2030-10-02'), sell('2030-10-06'), sell('2030-10-07')];
  await sync();
  await sync('resync');

  const line = (startsOn, endsOn, projected, sold, more) => ({
    ...{ startsOn, endsOn, projected, sold, revenue: sold * 10_000, fees: sold * 200, tax: sold * 2000, donations: 0 },
    ...more,
  });
  expect(await budget.salesOf(year.id)).toEqual([
    line('2030-09-30', '2030-09-30', false, 2, { donations: 5000, fees: 500 }),
    line('2030-10-01', '2030-10-06', false, 4),
    line('2030-10-07', '2030-10-13', true, 2 + 5),
    line('2030-10-14', '2030-10-20', true, 7),
  ]);
  const actuals = async () => {
    const { income, expense } = await budget.summarise(year.id);
    return [income.actual.amount, expense.actual.amount];
  };
  expect(await actuals(), 'donations and projections stay out').toEqual([60_000, 1300 + 12_000]);
  expect((await historyOf(app, year.id)).filter((action) => action.endsWith('salesRecorded'))).toHaveLength(1);
  const [finance, member] = [
    await site.as(await given.person({ role: 'FinanceAdmin' })),
    await site.as(await given.person()),
  ];
  expect((await finance.open(`/budget/years/${year.id}`)).text).toContain('With the projection');
  expect((await finance.open(`/budget/years/${year.id}/sales`)).text).toContain('7 tickets');
  expect((await member.open(`/budget/years/${year.id}`)).text).not.toContain('Ticket sales');

  await tickets.updateEvent(null, event.id, { capacity: 10 });
  expect((await tickets.sales(event.id)).projected.sold).toBe(2);
  office.change(first, { state: 'cancelled' });
  await sync();
  expect(await actuals()).toEqual([40_000, 800 + 8000]);

  await budget.closeYear(null, year.id);
  office.change(first, { state: 'paid' });
  await sync();
  await tickets.deleteEvent(null, event.id);
  expect(await actuals()).toEqual([40_000, 800 + 8000]);
  expect(await budget.salesOf(year.id)).toEqual([line('2030-10-01', '2030-10-06', false, 4)]);
});

test('the budget and campaigns can be switched off while tickets stay on', async ({ app }) => {
  for (const name of ['budget', 'campaigns']) await app.features.update(null, name, { on: false });
  expect((await app.features.all()).find(({ name }) => name === 'tickets')).toMatchObject({ on: true, needs: [] });
});
