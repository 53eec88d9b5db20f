import { expect } from 'vitest';
import { confirmationOf } from '../../../application/src/orders/messages.ts';
import { mailWriter } from '../../src/mail/index.ts';
import { euros, givenProduct } from '../catalog/given.ts';
import { historyOf, tally, test } from '../support/app.ts';
import { address, buy, checkOut, fill, givenCountry, stockOf } from './given.ts';

async function givenBuyers(app, count) {
  await givenCountry(app);
  const inputs = Array.from({ length: count }, (_, index) => ({ name: 'Buyer', email: `b${index}@example.org` }));
  return app.people.createMany(null, inputs);
}

test('checkout freezes the lines, takes the stock, empties the basket and tells both sides', async ({ app, given }) => {
  const [[buyer], staff] = [await givenBuyers(app, 1), await given.person({ role: 'ShopAdmin' })];
  const mug = await givenProduct(app, { stock: 5, translations: { es: { name: 'Taza', description: null } } });

  const { id } = await buy(app, buyer, mug, 2, { language: 'es' });
  await app.catalog.update(null, mug.id, {
    price: euros(1),
    translations: { es: { name: 'Otra', description: null } },
  });

  expect(await app.orders.get(id)).toMatchObject({
    number: 1,
    address,
    lines: [{ name: 'Taza', quantity: 2, unitPrice: euros(1000) }],
    total: euros(2000),
  });
  expect(await stockOf(app, mug)).toBe(3);
  expect((await app.orders.getBasket({ personId: buyer.id })).lines).toEqual([]);
  expect((await app.mail.list({ search: buyer.email })).rows).toMatchObject([
    { subject: { key: 'order.mail.subject' } },
  ]);
  expect(await app.notifications.countUnread(staff.id)).toBe(1);
  expect(await historyOf(app, id)).toEqual(['order.placed']);
});

test('the confirmation lists what was ordered, says how to pay and links to the order', async ({ app }) => {
  const [buyer] = await givenBuyers(app, 1);
  const order = await buy(app, buyer, await givenProduct(app, { name: 'Mug <large>' }), 2);
  const write = mailWriter(app, () => new URL('https://club.example'));

  const { subject, text, html } = await write({ ...confirmationOf(order, buyer), language: 'en' });
  expect(subject).toBe('Your order 1');
  expect(text).toContain('2 × Mug <large>: €20.00\n\nThe total is €20.00. Pay in cash');
  expect(text).toContain(`https://club.example/orders/${order.id}`);
  expect(html).not.toContain('<large>');
});

test('fifty buyers on two instances race for the last item, and one gets it', async ({ instances }) => {
  const [one] = instances;
  const [buyers, last] = [await givenBuyers(one, 50), await givenProduct(one, { stock: 1 })];
  const baskets = await Promise.all(buyers.map((buyer) => fill(one, buyer, last)));

  const racing = buyers.map((buyer, index) => checkOut(instances[index % 2], buyer, baskets[index]));
  expect(await tally(racing)).toEqual({ ok: 1, 'product.notEnough': 49 });
  expect((await one.orders.list()).rows).toMatchObject([{ number: 1 }]);
  expect((await one.mail.list()).total).toBe(1);
  await expect.poll(() => Promise.all(instances.map((app) => stockOf(app, last)))).toEqual([0, 0]);
});

test('a double submit on two instances yields one order', async ({ instances }) => {
  const [one] = instances;
  const [[buyer], mug] = [await givenBuyers(one, 1), await givenProduct(one)];
  const basket = await fill(one, buyer, mug);

  const racing = [...instances, ...instances].map((app) => checkOut(app, buyer, basket));
  expect(await tally(racing)).toEqual({ ok: 1, 'basket.nothingToOrder': 3 });
  expect((await one.orders.list()).total).toBe(1);
});

test('numbers have no gaps, whatever is rolled back and in whatever order baskets were filled', async ({ app }) => {
  const buyers = await givenBuyers(app, 10);
  const products = [await givenProduct(app, { stock: 8 }), await givenProduct(app, { stock: 10 })];
  const baskets = [];
  for (const [index, buyer] of buyers.entries()) {
    await fill(app, buyer, products[index % 2]);
    baskets.push(await fill(app, buyer, products[1 - (index % 2)]));
  }
  const undone = app.unitOfWork(async () => {
    await checkOut(app, buyers[0], baskets[0]);
    throw new Error('Undone');
  });
  await expect(undone).rejects.toThrow('Undone');

  const racing = buyers.map((buyer, index) => checkOut(app, buyer, baskets[index]));
  expect(await tally(racing)).toEqual({ ok: 8, 'product.notEnough': 2 });
  expect((await app.orders.list({ order: 'asc' })).rows.map(({ number }) => number)).toEqual([1, 2, 3, 4, 5, 6, 7, 8]);
  expect(await stockOf(app, products[1])).toBe(2);
});

test('nobody pays a price that they have not seen, even when the total is the same', async ({ app }) => {
  const [[buyer], mug, pin] = [
    await givenBuyers(app, 1),
    await givenProduct(app, { stock: 1 }),
    await givenProduct(app),
  ];
  await fill(app, buyer, mug);
  const seen = await fill(app, buyer, pin);
  await app.catalog.update(null, mug.id, { price: euros(1500) });
  await app.catalog.update(null, pin.id, { price: euros(500) });

  await expect(checkOut(app, buyer, seen)).rejects.toMatchObject({ code: 'basket.changed' });
  expect(await stockOf(app, mug)).toBe(1);
  const { lines } = await checkOut(app, buyer, await app.orders.getBasket({ personId: buyer.id }));
  expect(lines.map(({ total }) => total)).toEqual([euros(1500), euros(500)]);
});

test('a deleted product or a place that is not shipped to refuses the checkout, and keeps the basket', async ({
  app,
}) => {
  const [[buyer], mug] = [await givenBuyers(app, 1), await givenProduct(app)];
  const basket = await fill(app, buyer, mug);
  await app.catalog.delete(null, mug.id);
  await expect(checkOut(app, buyer, basket)).rejects.toMatchObject({ code: 'product.notForSale' });

  await app.catalog.restore(null, mug.id);
  await app.places.update(null, 'ZO', { shipping: false });
  await expect(checkOut(app, buyer, basket)).rejects.toMatchObject({ issues: [{ field: 'address.countryCode' }] });
  expect((await app.orders.getBasket({ personId: buyer.id })).quote).toBe(basket.quote);
});

test('an order for a client has its name and address, and keeps it from being purged', async ({ app, given }) => {
  await givenCountry(app);
  const staff = await given.person();
  const client = await app.clients.create(null, { code: 'C', name: 'School', address, email: 'school@example.org' });
  const { quote } = await fill(app, staff, await givenProduct(app));

  const order = await app.orders.checkOutForClient({ personId: staff.id }, { clientId: client.id, quote });
  expect(order).toMatchObject({ personId: null, clientId: client.id, recipient: 'School', address });
  expect((await app.mail.list()).rows).toMatchObject([{ address: 'school@example.org' }]);
  await expect(app.clients.purge(null, client.id)).rejects.toMatchObject({ code: 'order.clientHasOrders' });
});

test('of a purge and an order that race for a client, one wins', async ({ app, given }) => {
  const [staff, client] = [await given.person(), await app.clients.create(null, { code: 'C', name: 'School' })];
  const { quote } = await fill(app, staff, await givenProduct(app));

  const outcomes = await tally([
    app.orders.checkOutForClient({ personId: staff.id }, { clientId: client.id, quote }),
    app.clients.purge(null, client.id),
  ]);
  expect(outcomes.ok).toBe(1);
  expect((await app.orders.list()).total).toBe((await app.clients.list()).total);
});
