import { expect } from 'vitest';
import { euros, givenProduct } from '../catalog/given.ts';
import { tally, test } from '../support/app.ts';

const visitor = { visitor: 'a secret' };
const add = (app, shopper, { id }, quantity) => app.orders.addToBasket(shopper, { productId: id, quantity });
const quantities = ({ lines }) => lines.map(({ name, quantity }) => `${quantity} ${name}`);

test('adding again raises the quantity, even at the same moment, and zero removes', async ({ app }) => {
  const mug = await givenProduct(app, { name: 'Mug', price: euros(110) });
  const pin = await givenProduct(app, { name: 'Pin', price: euros(20) });
  expect(await tally([1, 2, 3, 4].map((quantity) => add(app, visitor, mug, quantity)))).toEqual({ ok: 4 });

  expect(await add(app, visitor, pin, 3)).toMatchObject({
    lines: [{ total: euros(1100) }, { total: euros(60) }],
    itemCount: 13,
    total: euros(1160),
  });
  expect(quantities(await app.orders.setQuantity(visitor, mug.id, { quantity: 0 }))).toEqual(['3 Pin']);
  await expect(add(app, visitor, pin, 997)).rejects.toMatchObject({ code: 'basket.tooMany' });
  expect((await app.orders.getBasket({ visitor: 'another' })).lines).toEqual([]);
});

test("a visitor's basket merges into the person's once, however many requests ask", async ({ app, given }) => {
  const [mug, pin] = [await givenProduct(app, { name: 'Mug' }), await givenProduct(app, { name: 'Pin' })];
  const personId = (await given.person()).id;
  await add(app, { personId }, mug, 1);
  await add(app, visitor, mug, 2);
  await add(app, visitor, pin, 1);

  const baskets = await Promise.all([1, 2, 3].map(() => app.orders.getBasket({ personId, ...visitor })));
  expect(baskets.map(quantities)).toEqual(Array(3).fill(['3 Mug', '1 Pin']));
  expect((await app.orders.getBasket(visitor)).lines).toEqual([]);
});

test("a person's id is of no use as a visitor's secret", async ({ app, given }) => {
  const personId = (await given.person()).id;
  await add(app, { personId }, await givenProduct(app), 1);
  expect((await app.orders.getBasket({ visitor: personId })).lines).toEqual([]);
});

test('a basket remembers the price that the shopper first saw, until that is the price again', async ({ app }) => {
  const mug = await givenProduct(app, { price: euros(900) });
  await add(app, visitor, mug, 2);
  async function reprice(amount) {
    await app.catalog.updateMany(null, [{ id: mug.id, changes: { price: euros(amount) } }]);
    return (await app.orders.getBasket(visitor)).lines[0];
  }

  expect(await reprice(1000)).toMatchObject({ formerPrice: euros(900), total: euros(2000) });
  expect(await reprice(1100)).toMatchObject({ formerPrice: euros(900), total: euros(2200) });
  expect(await reprice(900)).toMatchObject({ formerPrice: null });
});

test('what runs short, is deleted or is in a former currency stays in the basket, with the reason', async ({ app }) => {
  const [short, gone] = [await givenProduct(app, { stock: 5 }), await givenProduct(app)];
  await add(app, visitor, short, 5);
  await add(app, visitor, gone, 1);
  await expect(add(app, visitor, short, 1)).rejects.toMatchObject({ code: 'product.notEnough' });
  await app.catalog.update(null, short.id, { stock: 2 });
  await app.catalog.delete(null, gone.id);

  expect(await app.orders.setQuantity(visitor, short.id, { quantity: 3 })).toMatchObject({
    lines: [{ obstacle: { key: 'product.notEnough' } }, { obstacle: { key: 'product.notForSale' }, total: null }],
    itemCount: 3,
    total: euros(3000),
  });

  await app.organisation.update(null, { currency: 'USD' });
  expect(await app.orders.getBasket(visitor)).toMatchObject({
    lines: [{ obstacle: { key: 'product.notForSale' } }, { total: null }],
    total: { amount: 0, currency: 'USD' },
  });
});

test('a basket expires 30 days after its last change', async ({ app, clock }) => {
  const [mug, other] = [await givenProduct(app), { visitor: 'another' }];
  await Promise.all([add(app, visitor, mug, 1), add(app, other, mug, 1)]);
  clock.advance({ days: 20 });
  await add(app, other, mug, 1);
  clock.advance({ days: 11 });

  await app.orders.expireBaskets();
  expect((await app.orders.getBasket(visitor)).itemCount).toBe(0);
  expect((await app.orders.getBasket(other)).itemCount).toBe(2);
});
