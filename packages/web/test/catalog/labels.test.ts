import { expect } from 'vitest';
import { csv, xlsx } from '../spreadsheets/files.ts';
import { test } from '../support/app.ts';
import { givenProduct } from './given.ts';

const listed = async (app) => (await app.catalog.labels()).map(({ kind, name }) => `${kind} ${name}`).sort();
const called = async (app, name) => (await app.catalog.labels()).find((each) => each.name === name).id;

test('a brand or type that a product is given joins its list, once', async ({ app }) => {
  const [{ id }] = await Promise.all([1, 2, 3].map(() => givenProduct(app, { brand: 'Acme' })));
  await app.catalog.update(null, id, { type: 'Acme' });
  expect(await listed(app)).toEqual(['brand Acme', 'type Acme']);
  await expect(app.catalog.createLabel(null, { kind: 'brand', name: 'Acme' })).rejects.toMatchObject({
    code: 'productLabel.exists',
  });
});

test('renaming, joining and deleting reach every product, deleted ones too', async ({ app }) => {
  const products = [await givenProduct(app, { brand: 'acme' }), await givenProduct(app, { brand: 'Acme Ltd' })];
  await app.catalog.delete(null, products[0].id);
  const brands = () =>
    Promise.all(products.map(async ({ id }) => (await app.catalog.get(id, { includeDeleted: true })).brand));

  const { id } = await app.catalog.renameLabel(null, await called(app, 'acme'), { name: 'Acme' });
  expect(await brands()).toEqual(['Acme', 'Acme Ltd']);
  await app.catalog.renameLabel(null, await called(app, 'Acme Ltd'), { name: 'Acme' });
  expect([await brands(), await listed(app)]).toEqual([['Acme', 'Acme'], ['brand Acme']]);
  await app.catalog.deleteLabel(null, id);
  expect([await brands(), await listed(app)]).toEqual([[null, null], []]);
});

test('staff add a brand, and choose it on a product with its tax', async ({ app, given, site }) => {
  const staff = await site.as(await given.person({ role: 'ShopAdmin' }));
  await (await staff.open('/product-labels/new?kind=brand')).submit({ name: 'Potters' });
  const form = await staff.open('/products/new');
  expect(form.document.querySelector('select[name=brand]').textContent).toContain('Potters');
  await form.submit({ name: 'Mug', code: 'M', price: '9', taxRate: '5,5', brand: 'Potters' });
  expect((await app.catalog.list()).rows).toMatchObject([{ brand: 'Potters', type: null, taxRate: 5.5 }]);
});

test('a rate is imported as people and workbooks write it', async ({ app }) => {
  const load = (file) => app.spreadsheets.importNow(null, 'products', file);
  await load(csv('Code;Name;Price;VAT rate', 'A;Mug;9,50;21 %', 'B;Book;5,00;5,5'));
  const cells = (...values) => values.map((value) => ({ value }));
  const data = [cells('Code', 'Name', 'Price', 'Tax rate'), [...cells('C', 'Tea', 3), { value: 0.07, format: '0%' }]];
  await load(await xlsx([{ sheet: 'Products', data }]));
  expect((await app.catalog.list({ sort: 'code' })).rows.map(({ taxRate }) => taxRate)).toEqual([21, 5.5, 7]);
});
