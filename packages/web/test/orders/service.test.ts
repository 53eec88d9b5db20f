import { expect } from 'vitest';
import { euros, givenProduct } from '../catalog/given.ts';
import { historyOf, tally, test } from '../support/app.ts';
import { buy, fill, givenCountry, stockOf } from './given.ts';

const cash = { paymentMethod: 'cash' };

async function givenOrder({ app, given }, fields) {
  await givenCountry(app);
  const [buyer, product] = [await given.person({ name: 'Ana Sample' }), await givenProduct(app, fields)];
  return { buyer, product, order: await buy(app, buyer, product, 2) };
}

test('an order is placed, paid and fulfilled, in that order and once, and its buyer is told', async ({
  app,
  given,
}) => {
  const { buyer, order } = await givenOrder({ app, given });
  const { orders } = app;
  const refused = (state) => ({ code: `order.refusedWhen.${state}` });

  await expect(orders.fulfil(null, order.id)).rejects.toMatchObject(refused('placed'));
  const payments = [1, 2].map(() => orders.recordPayment(null, order.id, cash));
  expect(await tally(payments)).toEqual({ ok: 1, 'order.refusedWhen.paid': 1 });
  await expect(orders.withdraw(buyer.id, order.id)).rejects.toMatchObject(refused('paid'));
  await orders.fulfil(null, order.id);
  await expect(orders.cancel(null, order.id)).rejects.toMatchObject(refused('fulfilled'));

  expect(await historyOf(app, order.id)).toEqual(['order.placed', 'order.paid', 'order.fulfilled']);
  expect(await app.notifications.countUnread(buyer.id)).toBe(2);
});

test('cancelling returns the stock once, even to a deleted product', async ({ app, given }) => {
  const { order, product } = await givenOrder({ app, given }, { stock: 3 });
  await app.catalog.delete(null, product.id);

  const racing = [1, 2, 3].map(() => app.orders.cancel(null, order.id));
  expect(await tally(racing)).toEqual({ ok: 1, 'order.refusedWhen.cancelled': 2 });
  expect(await stockOf(app, product)).toBe(3);
});

test('cancelling returns nothing that was not counted when it was sold', async ({ app, given }) => {
  const { order, product } = await givenOrder({ app, given });
  await app.catalog.update(null, product.id, { stock: 10 });
  await app.orders.cancel(null, order.id);
  expect(await stockOf(app, product)).toBe(10);
});

test("sales count in the organisation's month of payment, by currency, without cancelled orders", async ({
  app,
  given,
  clock,
}) => {
  await app.organisation.update(null, { timeZone: 'Pacific/Auckland' });
  const { buyer, product, order } = await givenOrder({ app, given });
  const paid = async (quantity) => app.orders.recordPayment(null, (await buy(app, buyer, product, quantity)).id, cash);
  await paid(1);
  await app.orders.cancel(null, (await paid(7)).id);
  await buy(app, buyer, product, 9);
  // Still 31 March in UTC.
  clock.advance({ days: 30 });
  await app.orders.recordPayment(null, order.id, cash);
  await app.organisation.update(null, { currency: 'JPY' });
  await app.catalog.update(null, product.id, { price: { amount: 500, currency: 'JPY' } });
  await paid(1);

  const [inEuros, inYen] = await app.orders.sales();
  expect(inEuros.months.slice(9)).toEqual([
    { month: '2030-02', orders: 0, total: euros(0) },
    { month: '2030-03', orders: 1, total: euros(1000) },
    { month: '2030-04', orders: 1, total: euros(2000) },
  ]);
  expect(inEuros.bestSellers).toEqual([{ productId: product.id, name: product.name, quantity: 3, total: euros(3000) }]);
  expect(inYen.months.at(-1).total).toEqual({ amount: 500, currency: 'JPY' });

  clock.advance({ days: 370 });
  expect(await app.orders.sales()).toEqual([]);
});

test('erasure removes the name and address, keeps the amounts and lets go of what is unpaid', async ({
  app,
  given,
}) => {
  const { buyer, product, order } = await givenOrder({ app, given }, { stock: 10 });
  await app.orders.recordPayment(null, order.id, { paymentMethod: 'transfer', paymentReference: 'From Ana' });
  await buy(app, buyer, product, 3, { note: 'Ring twice' });
  await fill(app, buyer, product);
  const gift = await buy(app, await given.person(), product, 1, { recipient: 'For Ana Sample' });
  expect(await app.orders.exportPersonalData(buyer.id)).toMatchObject({
    basket: [{ quantity: 1 }],
    orders: [{ recipient: 'Ana Sample' }, { note: 'Ring twice' }],
  });

  await app.people.delete(null, buyer.id);
  await app.orders.erasePersonalData({ personId: buyer.id, terms: [buyer.name] });

  const blank = { recipient: null, address: null, note: null, paymentReference: null };
  expect(await app.orders.exportPersonalData(buyer.id)).toMatchObject({
    basket: [],
    orders: [
      { ...blank, state: 'paid', total: euros(2000) },
      { ...blank, state: 'cancelled', total: euros(3000) },
    ],
  });
  expect((await app.orders.get(gift.id)).recipient).toBe('For […]');
  expect(await stockOf(app, product)).toBe(7);
});
