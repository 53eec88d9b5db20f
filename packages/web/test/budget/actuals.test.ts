import { expect } from 'vitest';
import { euros, givenBill } from '../payments/given.ts';
import { invalid, test } from '../support/app.ts';

const days = { startsOn: '2030-01-01', endsOn: '2030-12-31' };

async function givenPlan({ budget }, teamId = null) {
  const year = await budget.createYear(null, { name: '2030', ...days });
  const group = await budget.createGroup(null, year.id, { name: 'Members', flow: 'income' });
  const category = await budget.createCategory(null, group.id, { name: 'Dues', source: 'dues', teamId });
  await budget.createItem(null, category.id, { name: 'Adults', planned: euros(90_000), actual: euros(7) });
  await budget.activateYear(null, year.id);
  return { year, group, category };
}

async function receive(app, person, amount, { bookedOn, ...terms } = {}) {
  const { id, currency } = await givenBill(app, person, amount, { kind: 'dues', ...terms });
  return app.payments.recordPayment(null, id, { amount: { amount, currency }, method: 'cash', bookedOn });
}

test("a category counts its kind of payment on the year's days, until the year is closed", async ({ app, given }) => {
  const [{ year }, person] = [await givenPlan(app), await given.person()];
  const actual = async () => (await app.budget.summarise(year.id)).income.actual.amount;
  const { billId } = await receive(app, person, 6000, { bookedOn: '2030-01-01' });
  await app.payments.recordRefund(null, billId, { amount: euros(1000), method: 'cash' });
  for (const other of [{ bookedOn: '2029-12-31' }, { kind: 'test' }, { currency: 'USD' }])
    await receive(app, person, 500, other);
  expect(await actual()).toBe(5007);

  await app.budget.closeYear(null, year.id);
  await receive(app, person, 6000);
  expect(await actual()).toBe(5007);
});

test('a kind is counted once, in income, and only finance says where', async ({ app, given, site }) => {
  const coordinator = await given.person();
  const { year, group, category } = await givenPlan(app, (await given.team({ coordinators: [coordinator] })).id);
  const expenses = await app.budget.createGroup(null, year.id, { name: 'Costs' });
  const add = ({ id }, source) => app.budget.createCategory(null, id, { name: 'More', source });

  await expect(add(group, 'dues')).rejects.toMatchObject({ code: 'budgetCategory.sourceTaken' });
  for (const [place, source] of [
    [expenses, 'order'],
    [group, 'claim'],
  ])
    await expect(add(place, source)).rejects.toMatchObject(invalid({ source: 'budgetCategory.unknownSource' }));
  await expect(app.budget.updateYear(null, year.id, { endsOn: '2029-01-01' })).rejects.toMatchObject({
    code: 'budgetYear.badDays',
  });
  expect(
    (await (await site.as(coordinator)).api(`PATCH /budget-categories/${category.id}`, { source: 'order' })).status,
  ).toBe(403);
});

test('the year draws the ledger beside the plan for finance, and leads to its export', async ({ app, given, site }) => {
  const [{ year }, member] = [await givenPlan(app), await given.person()];
  await receive(app, member, 6000);
  await receive(app, member, 250, { bookedOn: '2029-12-31' });
  const treasurer = await site.as(await given.person({ role: 'FinanceAdmin' }));
  const page = await treasurer.open(`/budget/years/${year.id}`);
  expect(page.text).toMatch(/From the ledger.*Dues.*€60\.00.*€900\.00/);
  const ledger = page.document.querySelector('main a[href^="/ledger"]').getAttribute('href');
  const { body } = await treasurer.request({ url: `${ledger}&export=csv` });
  expect(body.trim().split('\r\n').slice(1)).toEqual([expect.stringContaining('2030-03-01,60.00,EUR')]);
  expect((await (await site.as(member)).open(`/budget/years/${year.id}`)).text).not.toContain('From the ledger');
});

test('a new year starts from the last, with its plan and none of its actuals', async ({ app, given }) => {
  const team = await given.team();
  const { year } = await givenPlan(app, team.id);
  const copy = async (name) => app.budget.summarise((await app.budget.createYear(null, { name, copyOf: year.id })).id);
  const categories = [{ name: 'Dues', source: 'dues', teamId: team.id, planned: euros(90_000), actual: euros(0) }];
  expect((await copy('2031')).groups).toMatchObject([{ name: 'Members', flow: 'income', categories }]);

  await app.teams.delete(null, team.id);
  await app.organisation.update(null, { currency: 'JPY' });
  expect((await copy('2032')).groups[0].categories).toMatchObject([
    { teamId: null, planned: { amount: 0, currency: 'JPY' } },
  ]);
});
