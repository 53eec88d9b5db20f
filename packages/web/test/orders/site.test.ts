import { expect } from 'vitest';
import { euros, givenProduct } from '../catalog/given.ts';
import { test } from '../support/app.ts';
import { address, buy, fill, givenCountry } from './given.ts';

const typedAddress = { 'address.street': '1 High Street', 'address.city': 'Town', 'address.countryCode': 'ZO' };

test('a visitor fills a basket, signs in and orders it', async ({ site, app, given }) => {
  await givenCountry(app);
  const [mug, person] = [await givenProduct(app, { name: 'Mug' }), await given.person()];
  const visitor = site.anonymous();
  await (await visitor.open(`/shop/${mug.id}`)).press('/basket/items');
  const basket = await (await visitor.open(`/shop/${mug.id}`)).press('/basket/items');
  expect(basket.text).toContain('Total for 2 items €20.00');
  await visitor.post(`/basket/items/${mug.id}`, { ...basket.values(mug.id), quantity: '3' });
  expect((await visitor.open('/checkout')).url).toBe('/sign-in?back=%2Fcheckout');

  Object.assign(visitor.cookies, (await site.as(person)).cookies);
  const order = await (await visitor.open('/checkout')).submit(typedAddress);
  expect(order.title).toBe('Order 1');
  expect(order.text).toMatch(/Mug ?3 × €10\.00.*€30\.00.*1 High Street, Town, Testland/);
  expect((await visitor.open('/my-orders')).rows).toEqual(['Order 1']);
  expect((await visitor.open('/checkout')).values()).toMatchObject(typedAddress);
});

test('a price that changes under the checkout form is shown, and what was typed is kept', async ({
  site,
  app,
  given,
}) => {
  await givenCountry(app);
  const [mug, person] = [await givenProduct(app), await given.person()];
  await fill(app, person, mug);
  const form = await (await site.as(person)).open('/checkout');
  await app.catalog.update(null, mug.id, { price: euros(1200) });

  const again = await form.submit(typedAddress);
  expect(again.status).toBe(409);
  expect(again.text).toContain('The price has changed from €10.00 to €12.00.');
  expect((await app.orders.list()).total).toBe(0);
  expect((await again.submit()).text).toContain('The total is €12.00.');
});

test('a double click leads twice to the one order', async ({ site, app, given }) => {
  await givenCountry(app);
  const person = await given.person();
  await fill(app, person, await givenProduct(app));
  const form = await (await site.as(person)).open('/checkout');

  const pages = await Promise.all([form.submit(typedAddress), form.submit(typedAddress)]);
  expect(pages.map(({ title }) => title)).toEqual(['Order 1', 'Order 1']);
  expect((await app.orders.list()).total).toBe(1);
});

test.for([
  ['JPY', '1999', 5997, 'JP¥5,997'],
  ['EUR', '0.10', 30, '€0.30'],
  ['KWD', '1.005', 3015, 'KWD 3.015'],
])('three at a price in %s are exact from the form to the receipt', async (row, { site, app, given }) => {
  const [currency, price, amount, shown] = row;
  await givenCountry(app);
  await app.organisation.update(null, { currency });
  const admin = await site.as(await given.admin());
  await (await admin.open('/products/new')).submit({ name: 'Mug', code: 'M', price });
  const [{ id: productId }] = (await admin.api('GET /products')).body.rows;

  const { quote } = (await admin.api('POST /basket/items', { productId, quantity: 3 })).body;
  const { body: order } = await admin.api('POST /orders', { recipient: 'Ana', address, quote });
  expect(order.total).toEqual({ amount, currency });
  expect((await admin.open(`/orders/${order.id}/receipt`)).texts('tfoot td')).toEqual([shown]);
});

test('an order is hidden from all but its buyer and staff, and only staff cancel it once it is paid', async ({
  site,
  app,
  given,
}) => {
  await givenCountry(app);
  const person = await given.person();
  const { id } = await buy(app, person, await givenProduct(app));
  const [buyer, other] = [await site.as(person), await site.as(await given.person({ role: 'Board' }))];
  const staff = await site.as(await given.person({ role: 'ShopAdmin' }));

  for (const path of ['', '/receipt', '/cancel']) expect((await other.open(`/orders/${id}${path}`)).status).toBe(404);
  expect((await other.api(`POST /orders/${id}/cancel`)).status).toBe(404);
  expect((await other.api(`GET /my-orders?personId=${person.id}`)).body.total).toBe(0);

  await (await staff.open(`/orders/${id}/payment`)).submit({ paymentMethod: 'transfer' });
  expect((await staff.open('/')).text).toMatch(/Orders to fulfil.*Order 1/);
  expect((await buyer.api(`POST /orders/${id}/cancel`)).body.code).toBe('order.refusedWhen.paid');
  expect((await (await staff.open(`/orders/${id}/cancel`)).submit()).notice).toBe('Order 1 has been cancelled.');
});

test("staff order their basket for a client, and find it on the client's page", async ({ site, app, given }) => {
  const person = await given.person({ role: 'ShopAdmin' });
  const client = await app.clients.create(null, { code: 'C', name: 'School' });
  await fill(app, person, await givenProduct(app));
  const staff = await site.as(person);

  const order = await (await staff.open('/checkout/client')).submit({ 'clientId.search': 'school' });
  expect(order.text).toMatch(/Client ?School/);
  expect((await staff.open(`/clients/${client.id}`)).text).toContain('Order 1');
  expect((await staff.open('/orders?search=school')).rows).toEqual(['Order 1']);
  expect((await staff.open('/my-orders')).rows).toEqual([]);
});

test("a client's page lists its orders, for the shop's staff alone", async ({ site, app, given }) => {
  const [staff, board] = [await given.person({ role: 'ShopAdmin' }), await given.person({ role: 'Board' })];
  const { id: clientId } = await app.clients.create(null, { code: 'A', name: 'Acme' });
  const { quote } = await fill(app, staff, await givenProduct(app));
  await app.orders.checkOutForClient({ personId: staff.id }, { clientId, quote });

  expect((await (await site.as(staff)).open(`/clients/${clientId}`)).text).toContain('Order 1');
  expect((await (await site.as(board)).open(`/clients/${clientId}`)).text).not.toContain('Order 1');
});
