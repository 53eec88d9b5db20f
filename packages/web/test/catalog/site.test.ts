import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenProduct, pixel } from './given.ts';

const shelved = (page) => page.texts('.shelves a');

test('a visitor finds the shop from the sign-in page, and searches, filters and pages it', async ({ site, app }) => {
  for (let index = 10; index < 35; index++) await givenProduct(app, { name: `Badge ${index}`, type: 'Badges' });
  await givenProduct(app, { name: 'Mug', brand: 'Potters' });
  const visitor = site.anonymous();

  expect((await visitor.open('/sign-in')).document.querySelector('header a[href="/shop"]')).not.toBeNull();
  expect(shelved(await visitor.open('/shop?search=MUG'))).toEqual(['Mug']);
  expect(shelved(await visitor.open('/shop?brand=Potters'))).toEqual(['Mug']);
  const next = (await visitor.open('/shop?type=Badges')).document.querySelector('[rel=next]').getAttribute('href');
  expect(shelved(await visitor.open(next))).toEqual(['Badge 34']);
});

test('the shelves cost no statement, and they and the pictures are sent only when changed', async ({ site, app }) => {
  const { id } = await givenProduct(app);
  await app.catalog.setPicture(null, id, { picture: pixel });
  const visitor = site.anonymous();
  const again = (url, etag) => visitor.request({ url, headers: { 'if-none-match': etag } });

  app.statements.length = 0;
  const { etag } = (await visitor.open('/shop')).headers;
  expect(app.statements).toEqual([]);
  expect((await again('/shop', etag)).statusCode).toBe(304);
  const picture = await visitor.request({ url: `/shop/${id}/picture` });
  expect((await again(`/shop/${id}/picture`, picture.headers.etag)).statusCode).toBe(304);

  await app.catalog.update(null, id, { name: 'Renamed' });
  expect((await again('/shop', etag)).statusCode).toBe(200);
});

test('staff add and translate a product, and what is not translated falls back', async ({ site, given }) => {
  const staff = await site.as(await given.person({ role: 'ShopAdmin' }));
  const form = await staff.open('/products/new');
  const { url } = await form.submit({ name: 'Mug', description: 'Holds tea.', code: '007', price: '9,50' });
  await (await staff.open(`${url}/translations/es`)).submit({ name: 'Taza' });

  const spanish = site.anonymous({ 'accept-language': 'es' });
  expect((await spanish.open(url.replace('products', 'shop'))).text).toMatch(/Taza.*9,50 €.*Holds tea\./);
  expect((await spanish.api(`GET ${url}`)).body.wording).toEqual({ name: 'Taza', description: 'Holds tea.' });
});

test('only staff see a deleted product', async ({ site, app, given }) => {
  const { id } = await app.catalog.delete(null, (await givenProduct(app)).id);
  const [member, staff] = [await site.as(await given.person()), await site.as(await given.admin())];

  expect((await site.anonymous().open(`/shop/${id}`)).status).toBe(404);
  expect((await member.api('GET /products?deleted=true')).status).toBe(403);
  expect((await staff.api('GET /products?deleted=true')).body.total).toBe(1);
  await (await staff.open(`/products/${id}`)).press('/restore');
  expect((await site.anonymous().open(`/shop/${id}`)).status).toBe(200);
});

test('after a change of currency, the form asks for the price afresh', async ({ site, app, given }) => {
  const { id } = await givenProduct(app);
  await app.organisation.update(null, { currency: 'USD' });
  const staff = await site.as(await given.admin());

  expect((await staff.open('/products')).text).toContain('Needs a new price');
  expect((await (await staff.open(`/products/${id}/edit`)).submit()).errors).toEqual({ price: 'This is required.' });
});
