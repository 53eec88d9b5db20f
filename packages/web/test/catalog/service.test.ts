import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { euros, givenProduct, pixel } from './given.ts';

const named = (name) => ({ name, description: null });

test('a code is taken once, whatever its case, and deleting frees it', async ({ app }) => {
  const racing = ['mug', 'MUG', 'Mug'].map((code) => givenProduct(app, { code }));
  expect(await tally(racing)).toEqual({ ok: 1, 'product.codeTaken': 2 });
  const [first] = await app.catalog.getByCodes([' mUg ', 'other']);

  await app.catalog.delete(null, first.id);
  expect(await app.catalog.getByCodes(['mug'])).toEqual([]);
  const second = await givenProduct(app, { code: 'mug' });
  await expect(app.catalog.restore(null, first.id)).rejects.toMatchObject({ code: 'product.codeTaken' });

  await app.catalog.delete(null, second.id);
  await app.catalog.restore(null, first.id);
  expect(await historyOf(app, first.id)).toEqual(['product.created', 'product.deleted', 'product.restored']);
});

test('an update replaces only the languages that it names, and drops an empty one', async ({ app }) => {
  const { id } = await givenProduct(app, { translations: { es: named('Taza'), en: named('Cup') } });
  const { translations } = await app.catalog.update(null, id, { translations: { tr: named('Kupa'), en: named(null) } });
  expect(translations).toEqual({ es: named('Taza'), tr: named('Kupa') });
});

test('the store and the table give the same lists', async ({ app }) => {
  await givenProduct(app, { name: 'Mug', brand: 'Işık', price: euros(900), translations: { es: named('Taza') } });
  await givenProduct(app, {
    name: 'Shirt',
    type: 'Clothes',
    price: euros(10_000),
    translations: { es: named('Camisa') },
  });
  await givenProduct(app, { name: 'Poster', brand: 'Işık', price: euros(50) });
  await app.catalog.delete(null, (await givenProduct(app, { name: 'Gone', brand: 'Former' })).id);

  for (const [query, expected] of [
    [{}, ['Mug', 'Poster', 'Shirt']],
    [{ language: 'es' }, ['Shirt', 'Poster', 'Mug']],
    [{ sort: 'price', order: 'desc', limit: 2 }, ['Shirt', 'Mug']],
    [{ search: 'isik taza' }, ['Mug']],
    [{ brand: 'Işık', deleted: false }, ['Mug', 'Poster']],
    [{ type: 'Clothes' }, ['Shirt']],
    [{ deleted: true }, ['Gone']],
  ]) {
    app.statements.length = 0;
    const stored = await app.catalog.list(query);
    expect(app.statements).toEqual([]);
    expect(stored.rows.map(({ name }) => name)).toEqual(expected);
    expect(await app.unitOfWork(() => app.catalog.list(query))).toEqual(stored);
  }
  expect(await app.catalog.facets()).toEqual({ brands: ['Işık'], types: ['Clothes'] });
});

test('many products take as many statements as two', async ({ app }) => {
  async function statementsFor(count) {
    app.statements.length = 0;
    const codes = Array.from({ length: count }, (_, index) => `${count}-${index}`);
    await app.catalog.createMany(
      null,
      codes.map((code) => ({ code, name: code, price: euros(1) })),
    );
    const found = await app.catalog.getByCodes(codes);
    await app.catalog.updateMany(
      null,
      found.map(({ id }, index) => ({ id, changes: { name: 'Renamed', price: euros(1 + (index % 2)) } })),
    );
    return app.statements.length;
  }

  expect(await statementsFor(400)).toBe(await statementsFor(2));
});

test("a new price must be in the organisation's currency, and an old one stays as it is", async ({ app }) => {
  const { id, price } = await givenProduct(app);
  await app.organisation.update(null, { currency: 'JPY' });
  const refusal = invalid({ price: 'product.wrongCurrency' });

  await expect(givenProduct(app)).rejects.toMatchObject(refusal);
  await expect(app.catalog.update(null, id, { price: euros(5) })).rejects.toMatchObject(refusal);
  expect(await app.catalog.update(null, id, { name: 'Renamed', price })).toMatchObject({ price });
  await expect(app.catalog.take([{ productId: id, quantity: 1 }], 'en')).rejects.toMatchObject({
    code: 'product.notForSale',
  });
});

test('a sale takes all of its products or none, and makes an open edit form stale', async ({ app }) => {
  const [mug, shirt] = [await givenProduct(app, { stock: 2 }), await givenProduct(app, { stock: 1 })];
  const sale = (shirts) => [
    { productId: mug.id, quantity: 2 },
    { productId: shirt.id, quantity: shirts },
  ];

  await expect(app.catalog.take(sale(2), 'en')).rejects.toMatchObject({ params: { name: shirt.name, stock: 1 } });
  expect(await app.catalog.take(sale(1), 'en')).toMatchObject([{ stock: 0 }, { stock: 0 }]);
  await expect(app.catalog.update(null, mug.id, { stock: 2, version: mug.version })).rejects.toMatchObject({
    code: 'error.staleVersion',
  });
});

test('a picture is checked, made a WebP, and there for every instance', async ({ instances: [one, two] }) => {
  const { id } = await givenProduct(one);
  const drawing = { name: 'a.png', content: btoa('<svg xmlns="http://www.w3.org/2000/svg"/>') };
  await expect(one.catalog.setPicture(null, id, { picture: drawing })).rejects.toMatchObject(
    invalid({ picture: 'validation.picture' }),
  );

  await one.catalog.setPicture(null, id, { picture: pixel });
  expect(atob(await two.catalog.getPicture(id))).toMatch(/^RIFF.{4}WEBP/s);

  await two.catalog.removePicture(null, id);
  await expect(one.catalog.getPicture(id)).rejects.toMatchObject({ code: 'error.notFound' });
});
