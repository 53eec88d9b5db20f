import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenPlaces } from './given.ts';

test('the country grid shows flag, name and codes, and searches only those', async ({ site, app, given }) => {
  await givenPlaces(app);
  const reader = await site.as(await given.person({ role: 'Board' }), { 'accept-language': 'tr' });
  const found = async (search) => (await reader.open(`/places?search=${search}`)).texts('td.row-title a');

  expect((await reader.open('/places')).text).toMatch(/🇪🇸\s*İspanya\s*724\s*ESP/u);
  for (const search of ['ispanya', '724', 'esp']) expect(await found(search)).toEqual(['İspanya']);
  expect(await found('spain')).toEqual([]);
  expect(await found('tr')).toEqual([]);
});

test('a ShopAdmin adds, translates, closes, deletes and restores a district', async ({ site, app, given }) => {
  await givenPlaces(app);
  const staff = await site.as(await given.person({ role: 'ShopAdmin' }));

  const form = await staff.open('/places/TR-35/new');
  expect(Object.keys((await form.submit({ name: 'Konak' })).errors)).toEqual(['code']);
  expect((await form.submit({ code: 'TR-35-K', name: 'Konak' })).title).toBe('Konak');

  const edited = await (await staff.open('/places/TR-35-K/edit')).submit({ en: 'Mansion', shipping: null });
  expect([edited.title, edited.texts('.badge')]).toEqual(['Mansion', expect.arrayContaining(['No shipping'])]);

  expect((await (await staff.open('/places/TR-35-K/delete')).submit()).rows).toEqual([]);
  await (await staff.open('/places/TR-35?status=deleted')).press('/restore');
  expect((await staff.open('/places/TR-35')).rows).toEqual(['Mansion']);
});

test('the Board reads places, a ShopAdmin changes them, and anyone sees the choices', async ({ site, app, given }) => {
  await givenPlaces(app);
  const [board, staff] = [
    await site.as(await given.person({ role: 'Board' })),
    await site.as(await given.person({ role: 'ShopAdmin' })),
  ];

  expect((await board.api('GET /places/ES-AN')).body).toMatchObject({ parentCode: 'ES', shipping: true });
  expect((await board.api('PATCH /places/ES-AN', { shipping: false })).status).toBe(403);
  expect((await staff.api('PATCH /places/ES-AN', { shipping: false })).status).toBe(200);
  expect((await site.anonymous().api('GET /place-choices?parentCode=ES&purpose=shipping')).body).toEqual({
    total: 1,
    rows: [{ code: 'ES-CN', name: 'Canarias' }],
  });
});

test('the look-up narrows regions by country, and districts by region', async ({ site, app }) => {
  await givenPlaces(app);
  const options = async (query) => (await site.anonymous().open(`/address-regions?field=to&${query}`)).texts('option');

  expect(await options('to.countryCode=TR&to.regionCode=ES-AN')).toEqual(['None', 'İzmir']);
  expect(await options('to.countryCode=ES&to.regionCode=ES-AN')).toContain('Sevilla');
  expect(await options('to.countryCode=GI')).toEqual([]);
  expect(await options('to.countryCode=%00')).toEqual([]);
});
