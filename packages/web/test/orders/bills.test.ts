import { referenceOf } from '@guildhall/domain/payments';
import { migrate, restore } from '@guildhall/infrastructure/kernel';
import { composeGuildhall } from '@guildhall/web/main';
import { expect } from 'vitest';
import { readingBreaks } from '../../../../scripts/pins/readings.ts';
import { pinnedReleases } from '../../../../scripts/pins/release.ts';
import { givenProduct } from '../catalog/given.ts';
import { camt, euros, importFile } from '../payments/given.ts';
import { test } from '../support/app.ts';
import { buy, givenCountry, stockOf } from './given.ts';

async function givenOrders(app, given, count) {
  await givenCountry(app);
  const product = await givenProduct(app, { price: euros(1000), stock: 10 });
  const orders = [];
  for (let index = 0; index < count; index++) orders.push(await buy(app, await given.person(), product));
  return { product, orders, bills: await Promise.all(orders.map(({ id }) => app.payments.findFor(id))) };
}

test('an order follows its bill, and its bill the order', async ({ app, given }) => {
  const {
    orders: [{ id }],
    bills: [bill],
  } = await givenOrders(app, given, 1);
  await importFile(app, camt([{ amount: 1000, text: referenceOf(bill.number) }]));
  expect(await app.orders.get(id)).toMatchObject({ state: 'paid', paymentMethod: 'transfer' });

  await app.payments.reverse(null, (await app.payments.entriesOf(bill.id))[0].id, { reason: 'A mistake' });
  expect(await app.orders.get(id)).toMatchObject({ state: 'placed', paidAt: null });

  await app.payments.recordPayment(null, bill.id, { amount: euros(300), method: 'cash' });
  await app.orders.recordPayment(null, id, { paymentMethod: 'cash' });
  await app.orders.cancel(null, id);
  expect((await app.payments.list({ standing: 'toRefund' })).rows).toMatchObject([{ id: bill.id, paid: 1000 }]);
});

test('an order with nothing paid or proposed releases its stock when its time is up', async ({ app, given, clock }) => {
  const { product, orders, bills } = await givenOrders(app, given, 3);
  await importFile(app, camt([{ amount: 990, text: referenceOf(bills[2].number) }]));
  await app.payments.recordPayment(null, bills[1].id, { amount: euros(1), method: 'cash' });
  clock.advance({ days: 14 });
  await app.orders.releaseUnpaid();
  expect(await stockOf(app, product)).toBe(7);

  clock.advance({ days: 1 });
  await Promise.all([app.orders.releaseUnpaid(), app.orders.releaseUnpaid()]);
  expect([await stockOf(app, product), (await app.orders.get(orders[0].id)).state]).toEqual([8, 'cancelled']);
});

test("the first release's orders and payments move into the ledger once, read as before and never lapse", async ({
  emptyUrl,
}) => {
  const [{ backup, read }] = pinnedReleases();
  await restore(emptyUrl, backup);
  await migrate(emptyUrl);
  const readings = read('readings.json.gz');
  let now = readings.at;
  const { services, close } = composeGuildhall({ url: emptyUrl, clock: { now: () => now } });
  try {
    await Promise.all([services.orders.billOlderOrders(), services.orders.billOlderOrders()]);
    const { rows } = await services.orders.list();
    expect((await services.payments.list()).rows).toMatchObject(
      rows.map(({ id, total, paidAt }) => ({ originId: id, total: total.amount, paid: paidAt ? total.amount : 0 })),
    );
    expect((await services.payments.ledger()).total).toBe(3);
    const brands = (await services.catalog.labels()).filter(({ kind }) => kind === 'brand').map(({ name }) => name);
    expect(brands.sort()).toEqual(['Sample Pottery', 'Sample Press', 'Sample Threads']);
    expect(await readingBreaks(readings, services)).toEqual([]);

    now = '2099-01-01T00:00:00.000Z';
    await services.orders.releaseUnpaid();
    expect((await services.payments.list({ standing: 'overdue' })).total).toBe(1);
    expect((await services.orders.list()).rows).toEqual(rows);
  } finally {
    await close();
  }
});

test("a bill keeps the tax rate and the client's tax number as they were at the sale", async ({ app, given }) => {
  const [staff, product] = [{ personId: (await given.person()).id }, await givenProduct(app, { taxRate: 21 })];
  const client = await app.clients.create(null, { code: 'C', name: 'Café', taxNumber: 'ESB12345678' });
  const { quote } = await app.orders.addToBasket(staff, { productId: product.id });
  const order = await app.orders.checkOutForClient(staff, { clientId: client.id, quote });
  await app.catalog.update(null, product.id, { taxRate: 10 });
  expect(await app.payments.findFor(order.id)).toMatchObject({
    payerTaxNumber: 'ESB12345678',
    lines: [{ taxRate: 21 }],
  });
});
