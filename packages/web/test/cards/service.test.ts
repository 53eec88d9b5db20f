import { expect } from 'vitest';
import { givenProduct } from '../catalog/given.ts';
import { buy, givenCountry, stockOf } from '../orders/given.ts';
import { euros, givenBill } from '../payments/given.ts';
import { invalid, tally } from '../support/app.ts';
import { amountsOf, connect, deliver, start, test } from './given.ts';

async function givenOwing(app, given, ...terms) {
  await connect(app);
  return givenBill(app, await given.person(), ...terms);
}

async function givenPaid(app, given, stripe) {
  const bill = await givenOwing(app, given);
  const paymentId = stripe.pay(await start(app, bill));
  await app.cards.poll();
  const [{ id }] = await app.cards.paymentsOf(bill.id);
  const refund = async (amount) =>
    app.cards.refund(null, id, { amount: euros(amount), version: (await app.cards.getPayment(id)).version });
  return { bill, id, paymentId, refund };
}

const dropping = (wanted) => async (route) => {
  if (route === wanted) throw new Error('Dropped');
};

test('cards are off until a key is set, and the key is stored sealed', async ({ app, given, sql }) => {
  const bill = await givenBill(app, await given.person());
  await expect(start(app, bill)).rejects.toMatchObject({ code: 'card.off' });
  await expect(app.cards.connect(null, { secretKey: 'pk_test_1' })).rejects.toMatchObject(
    invalid({ secretKey: 'card.badSecretKey' }),
  );
  await app.cards.connect(null, { secretKey: 'sk_live_revoked' });
  await expect(start(app, bill)).rejects.toMatchObject({ code: 'card.noAnswer', params: { status: '401' } });

  await connect(app);
  expect(await app.cards.vendor()).toEqual({ mode: 'test', takesWebhooks: true });
  expect(JSON.stringify(await sql`select * from cards.keys`)).not.toContain('sample');
});

test('a member pays in two taps, and coming back books only what the vendor confirms', async ({
  app,
  given,
  site,
  stripe,
}) => {
  const bill = await givenOwing(app, given, 5000, { kind: 'dues' });
  const member = await site.as({ id: bill.personId });
  const page = await member.open(`/bills/${bill.id}`);
  const { headers } = await member.post(`/bills/${bill.id}/card`, page.values('/card'));
  const back = () => member.open(new URL(stripe.sessions[0].success_url).pathname);

  expect([headers.location, (await back()).notice]).toEqual([stripe.sessions[0].url, undefined]);
  expect(page.headers['content-security-policy']).toContain("form-action 'self' https://checkout.stripe.com;");
  stripe.pay(headers.location);
  expect([(await back()).notice, await amountsOf(app, bill)]).toEqual([expect.stringContaining('Thank you'), [5000]]);

  const treasurer = await site.as(await given.person({ role: 'FinanceAdmin' }));
  const [{ id }] = await app.cards.paymentsOf(bill.id);
  expect((await (await treasurer.open(`/card-payments/${id}/refund`)).submit({ amount: '10' })).text).toContain(
    'Refunded: €10.00',
  );
  expect((await treasurer.api(`POST /bills/${bill.id}/card`)).status).toBe(404);
});

test('a webhook that is forged, changed or old is refused, and a true one books once', async ({
  app,
  given,
  site,
  stripe,
  clock,
}) => {
  const bill = await givenOwing(app, given);
  stripe.pay(await start(app, bill));
  const [event] = stripe.events;
  const send = async (payload, signature) =>
    (
      await site.anonymous().api('POST /card-vendor/webhook', payload, {
        'content-type': 'application/json; charset=utf-8',
        'stripe-signature': signature,
      })
    ).status;
  const old = stripe.sign(event);
  clock.advance({ minutes: 6 });

  const refused = [
    [event, ''],
    [event, stripe.sign(event, 'whsec_other')],
    [`${event} `, stripe.sign(event)],
    [event, old],
  ];
  expect([await Promise.all(refused.map((each) => send(...each))), await amountsOf(app, bill)]).toEqual([
    [422, 422, 422, 422],
    [],
  ]);
  expect(await Promise.all([1, 2, 3, 4].map(() => send(event, stripe.sign(event))))).toEqual([204, 204, 204, 204]);
  expect(await amountsOf(app, bill)).toEqual([5000]);
});

test('tapping again gives the same page, and nobody pays twice because a webhook was lost', async ({
  app,
  given,
  stripe,
}) => {
  const bill = await givenOwing(app, given);
  const urls = await Promise.all([1, 2, 3].map(() => start(app, bill)));
  expect([new Set(urls).size, stripe.sessions.length]).toEqual([1, 1]);
  stripe.pay(urls[0]);
  await expect(start(app, bill)).rejects.toMatchObject({ code: 'card.nothingOwed' });
});

test('a session that is complete and unpaid books nothing until its money comes', async ({ app, given, stripe }) => {
  const bill = await givenOwing(app, given);
  const first = await start(app, bill);
  stripe.pay(first, 'processing');
  await expect(start(app, bill)).rejects.toMatchObject({ code: 'card.underWay' });
  stripe.pay(first, 'requires_payment_method');
  const second = await start(app, bill);
  stripe.pay(second, 'processing');
  await deliver(app, stripe);
  expect(await amountsOf(app, bill)).toEqual([]);
  stripe.pay(second);
  await deliver(app, stripe, stripe.events.toReversed());
  expect(await amountsOf(app, bill)).toEqual([5000]);
});

test('a page that asks for what is no longer owed is ended, and so is one left when cards go off', async ({
  app,
  given,
  stripe,
}) => {
  const bill = await givenOwing(app, given);
  await start(app, bill);
  await app.payments.recordPayment(null, bill.id, { amount: euros(1000), method: 'cash' });
  await start(app, bill);
  expect(stripe.sessions).toMatchObject([{ status: 'expired' }, { status: 'open', amount_total: 4000 }]);
  await app.cards.disconnect(null);
  expect([stripe.sessions[1].status, await app.cards.takes('EUR')]).toEqual(['expired', false]);
});

test('an overdue order keeps its stock while its buyer may be paying', async ({ app, given, clock }) => {
  await Promise.all([connect(app), givenCountry(app)]);
  const product = await givenProduct(app, { stock: 1 });
  const order = await buy(app, await given.person(), product);
  clock.advance({ days: 15 });
  await start(app, await app.payments.findFor(order.id));
  await app.orders.releaseUnpaid();
  expect(await stockOf(app, product)).toBe(0);
  clock.advance({ minutes: 61 });
  await app.cards.poll();
  await app.orders.releaseUnpaid();
  expect(await stockOf(app, product)).toBe(1);
});

test("amounts are charged in Stripe's unit and booked in ours, or refused", async ({ app, given, stripe }) => {
  for (const [currency, charged] of [
    ['HUF', 500_000],
    ['JPY', 5000],
  ]) {
    const bill = await givenOwing(app, given, 5000, { currency });
    stripe.pay(await start(app, bill));
    await app.cards.poll();
    expect([stripe.sessions.at(-1).amount_total, await amountsOf(app, bill)]).toEqual([charged, [5000]]);
  }
  for (const currency of ['UGX', 'KWD'])
    await expect(start(app, await givenOwing(app, given, 5000, { currency }))).rejects.toMatchObject({
      code: 'card.otherCurrency',
    });
  await expect(start(app, await givenOwing(app, given, 1))).rejects.toMatchObject({ code: 'card.refused' });
});

test('a refund is booked when it succeeds, and reversed if it then fails', async ({ app, given, stripe }) => {
  const { bill, id, refund } = await givenPaid(app, given, stripe);
  stripe.habits.refundStatus = 'pending';
  const input = { amount: euros(3000), version: (await app.cards.getPayment(id)).version };
  expect(await tally([1, 2].map(() => app.cards.refund(null, id, input)))).toEqual({ ok: 1, 'error.staleVersion': 1 });
  await expect(refund(2001)).rejects.toMatchObject({ code: 'bill.moreThanPaid' });
  expect(await amountsOf(app, bill)).toEqual([5000]);

  for (const status of ['succeeded', 'failed']) {
    stripe.decideRefund(stripe.refunds[0], status);
    await deliver(app, stripe);
  }
  expect([await amountsOf(app, bill), (await app.cards.getPayment(id)).refundable]).toEqual([
    [5000, -3000, 3000],
    5000,
  ]);
});

test.for(['before', 'after'])(
  'a refund whose connection drops %s the vendor acts is made once, even after its key is forgotten',
  async (moment, { app, given, stripe }) => {
    const { bill, refund } = await givenPaid(app, given, stripe);
    stripe.habits[moment] = dropping('POST /v1/refunds');
    expect((await refund(1000)).refunds).toMatchObject([{ state: 'starting' }]);
    stripe.habits[moment] = dropping();
    stripe.forgetKeys();
    await Promise.all([app.cards.poll(), app.cards.poll()]);
    expect([stripe.refunds.length, await amountsOf(app, bill)]).toEqual([1, [5000, -1000]]);
  },
);

test("a poll finds refunds made on the vendor's dashboard, and disputes that were lost", async ({
  app,
  given,
  stripe,
}) => {
  const { bill, paymentId, refund } = await givenPaid(app, given, stripe);
  for (const amount of [100, 200, 300]) stripe.refund(paymentId, amount);
  await expect(refund(5000)).rejects.toMatchObject({ code: 'card.refused' });
  stripe.closeDispute(paymentId, 1000, 'won');
  stripe.closeDispute(paymentId, 2000, 'lost');
  await app.cards.poll();
  expect((await amountsOf(app, bill)).sort((a, b) => a - b)).toEqual([-2000, -300, -200, -100, 5000]);
});
