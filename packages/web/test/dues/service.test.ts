import { balanceOf } from '@guildhall/domain/payments';
import { expect } from 'vitest';
import { euros } from '../payments/given.ts';
import { test } from '../support/app.ts';
import { enrol, givenPlan, lastBill, payUp } from './given.ts';

test('dates give the status; a renewal in grace follows on, and one after expiry starts afresh', async ({
  app,
  given,
  clock,
}) => {
  const own = await enrol(app, await given.person(), await givenPlan(app));
  async function expectStanding(status, paidUntil) {
    expect(await app.dues.get(own.id)).toMatchObject({ status, paidUntil });
    expect((await app.dues.list({ status })).total).toBe(1);
  }
  const renew = () => app.dues.run(null).then(() => payUp(app, own));

  await expectStanding('pending', null);
  await renew();
  clock.advance({ days: 364 });
  await expectStanding('current', '2031-02-28');
  clock.advance({ days: 30 });
  await expectStanding('grace', '2031-02-28');
  await renew();
  clock.advance({ days: 367 });
  await expectStanding('expired', '2032-02-29');
  const entry = await renew();
  await expectStanding('current', '2033-03-30');
  expect((await app.dues.get(own.id)).memberSince).toBe('2030-03-01');

  await app.payments.reverse(null, entry.id, { reason: 'Not theirs' });
  await expectStanding('expired', '2032-02-29');
  expect((await app.dues.list({ owes: true })).total).toBe(1);
});

test('a run bills what its preview said, once, however many run together', async ({ app, given }) => {
  const [plan, free] = [
    await givenPlan(app, { householdPrice: euros(2500) }),
    await givenPlan(app, { name: 'Honorary', price: euros(0) }),
  ];
  await enrol(app, await given.person(), plan, { householdRate: true });
  await enrol(app, await given.person(), plan, { creditedUntil: '2030-12-31' });
  await enrol(app, await given.person(), free);
  await given.person();
  expect(await app.dues.enrolEveryone(null, { planId: plan.id })).toBe(1);
  expect((await app.dues.preview()).map(({ count, price }) => [count, price.amount])).toEqual([
    [1, 6000],
    [1, 2500],
    [1, 0],
  ]);

  const runs = await Promise.all([1, 2, 3].map(() => app.dues.run(null)));
  await app.dues.updatePlan(null, plan.id, { price: euros(9900) });

  expect(runs.filter(({ invoiced }) => invoiced > 0)).toEqual([{ invoiced: 2, free: 1 }]);
  expect([await app.dues.preview(), await app.dues.run(null)]).toEqual([[], { invoiced: 0, free: 0 }]);
  expect((await app.payments.list()).rows.map(({ total }) => total)).toEqual([6000, 2500]);
  await expect(app.dues.deletePlan(null, plan.id)).rejects.toMatchObject({ code: 'duesPlan.inUse' });
});

test('a waiver, a credit, a cancellation and a deletion each cancel the unpaid invoice', async ({ app, given }) => {
  const plan = await givenPlan(app);
  const all = [];
  for (let count = 0; count < 4; count++) all.push(await enrol(app, await given.person(), plan));
  await app.dues.run(null);

  await expect(app.dues.waive(null, all[0].id, {})).rejects.toMatchObject({ code: 'error.invalidInput' });
  await app.dues.waive(null, all[0].id, { reason: 'Hardship' });
  await app.dues.update(null, all[1].id, { creditedUntil: '2030-12-31' });
  await app.dues.cancel(null, all[2].id);
  await app.people.delete(null, all[3].personId);

  expect(await Promise.all(all.map(async ({ id }) => (await app.dues.get(id)).status))).toEqual([
    'current',
    'current',
    'cancelled',
    'cancelled',
  ]);
  expect([(await app.payments.list({ standing: 'cancelled' })).total, await app.dues.preview()]).toEqual([4, []]);
});

test('someone who leaves and is refunded owes nothing', async ({ app, given }) => {
  const own = await enrol(app, await given.person(), await givenPlan(app));
  await app.dues.run(null);
  const { billId } = await payUp(app, own);
  await app.dues.cancel(null, own.id);
  await app.payments.recordRefund(null, billId, { amount: euros(6000), method: 'transfer' });
  expect(await app.payments.get(billId)).toMatchObject({ state: 'cancelled', paid: 0 });
});

test('what is kept after a part refund, or beside a waiver, is not owed back', async ({ app, given }) => {
  const plan = await givenPlan(app);
  const [leaver, waived] = [await enrol(app, await given.person(), plan), await enrol(app, await given.person(), plan)];
  const part = { amount: euros(2000), method: 'cash' };
  await app.dues.run(null);
  const billIds = [(await payUp(app, leaver)).billId, (await lastBill(app, waived)).id];
  const balances = () => Promise.all(billIds.map(async (id) => balanceOf(await app.payments.get(id))));
  const toRefund = async () => (await app.payments.list({ standing: 'toRefund' })).total;

  await app.dues.cancel(null, leaver.id);
  await app.payments.recordRefund(null, billIds[0], part);
  await app.payments.recordPayment(null, billIds[1], part);
  await app.dues.waive(null, waived.id, { reason: 'Hardship' });
  expect([await balances(), await toRefund()]).toEqual([[0, 0], 0]);

  await app.payments.recordRefund(null, billIds[0], part);
  await app.payments.recordPayment(null, billIds[1], part);
  expect([await balances(), await toRefund()]).toEqual([[0, -2000], 1]);
});

test('a waiver that is sent twice gives away one period', async ({ app, given, clock }) => {
  const { id } = await enrol(app, await given.person(), await givenPlan(app));
  const waive = () => app.dues.waive(null, id, { reason: 'Hardship' });
  await waive();
  await expect(waive()).rejects.toMatchObject({ code: 'subscription.alreadyWaived' });
  clock.advance({ days: 350 });
  expect((await waive()).paidUntil).toBe('2032-02-29');
});

test('a renewal that is paid only after expiry starts on the day of the payment', async ({ app, given, clock }) => {
  const plan = await givenPlan(app);
  const member = async () => enrol(app, await given.person(), plan, { creditedUntil: '2030-03-15' });
  const [late, bookedLate] = [await member(), await member()];
  await app.dues.run(null);
  clock.advance({ days: 184 });
  await payUp(app, late);
  const inGrace = { amount: euros(6000), method: 'transfer', bookedOn: '2030-04-01' };
  await app.payments.recordPayment(null, (await lastBill(app, bookedLate)).id, inGrace);

  expect(await app.dues.periodsOf(late.id)).toMatchObject([{ startsOn: '2030-09-01', endsOn: '2031-08-31' }]);
  expect((await app.dues.get(bookedLate.id)).paidUntil).toBe('2031-03-15');
});

test('the treasurer bills from the pages, and the member finds the invoice on their home page', async ({
  app,
  given,
  site,
}) => {
  const [treasurer, person] = [
    await site.as(await given.person({ role: 'FinanceAdmin' })),
    await given.person({ name: 'Ana' }),
  ];
  await (await treasurer.open('/dues/plans/new')).submit({ name: 'Adult', price: '60' });
  const own = await enrol(app, person, (await app.dues.plans())[0]);
  const preview = await treasurer.open('/dues/run');
  expect(preview.text).toContain('1 × €60.00');
  await preview.submit();

  expect((await treasurer.open('/dues?owes=true')).rows).toEqual(['Ana']);
  const home = await (await site.as(person)).open('/');
  expect(home.document.querySelector(`a.btn[href="/bills/${(await lastBill(app, own)).id}"]`).textContent).toContain(
    'Pay',
  );
});
