import { expect } from 'vitest';
import { addressIn, givenPlaces } from '../places/given.ts';
import { test } from '../support/app.ts';

const as = async ({ site, given }, role) => site.as(await given.person({ role }));

test('without JavaScript, the form comes back once with the regions of its country', async ({ site, app, given }) => {
  await givenPlaces(app);
  const staff = await as({ site, given }, 'ShopAdmin');
  const typed = { code: 'A', name: 'Bakery', 'address.city': 'Sevilla', 'address.countryCode': 'ES' };

  const again = await (await staff.open('/clients/new')).submit(typed);
  expect(Object.keys(again.errors)).toEqual(['address.regionCode']);
  expect(again.values()).toMatchObject(typed);
  expect(again.texts('[name="address.regionCode"] option')).toEqual(['None', 'Andalusia', 'Canarias']);
  const saved = await again.submit({ 'address.regionCode': 'ES-AN' });
  expect(saved.text).toContain('Sevilla, Andalusia, Spain');

  const moved = await (await staff.open(`${saved.url}/edit`)).submit({ 'address.countryCode': 'TR' });
  expect(moved.texts('[name="address.regionCode"] option')).toEqual(['None', 'İzmir']);
  expect((await moved.submit()).text).toContain('Sevilla, Türkiye');
});

test('an edit keeps a closed place, shows a fault by its part, and can clear it all', async ({ site, app, given }) => {
  await givenPlaces(app);
  const address = addressIn('ES', 'ES-AN', 'ES-AN-SE');
  const { id } = await app.clients.create(null, { code: 'A', name: 'A', address });
  await app.places.delete(null, 'ES');
  const staff = await as({ site, given }, 'ShopAdmin');
  const edit = async (changes) => (await staff.open(`/clients/${id}/edit`)).submit(changes);

  await edit({ name: 'B' });
  expect(await app.clients.get(id)).toMatchObject({ name: 'B', address });
  expect((await edit({ 'address.postalCode': '1'.repeat(21) })).errors).toEqual({
    'address.postalCode': 'Use at most 20 characters.',
  });
  await edit({ 'address.street': '', 'address.city': ' ', 'address.countryCode': '' });
  expect((await app.clients.get(id)).address).toBeNull();
});

test('staff delete and restore a client, and only an Admin purges it', async ({ site, app, given }) => {
  const { id } = await app.clients.create(null, { code: 'A', name: '<b>Bakery</b>' });
  const [staff, admin] = [await as({ site, given }, 'ShopAdmin'), await as({ site, given }, 'Admin')];

  expect((await (await staff.open(`/clients/${id}/delete`)).submit()).rows).toEqual([]);
  await (await staff.open('/clients?status=deleted')).press('/restore');
  expect((await staff.open('/clients?firstDay=2030-03-01&lastDay=2030-03-01')).rows).toEqual(['<b>Bakery</b>']);
  expect((await staff.open('/clients?changedSince=2030-03-02')).rows).toEqual([]);

  expect((await staff.api(`POST /clients/${id}/purge`)).status).toBe(403);
  expect((await (await admin.open(`/clients/${id}/purge`)).submit()).notice).toBe('Purged “<b>Bakery</b>”.');
  expect((await admin.api(`GET /clients/${id}`)).status).toBe(404);
});

test('the Board only reads, and the picker tells a member nothing', async ({ site, app, given }) => {
  const { id } = await app.clients.create(null, { code: 'A', name: 'Bakery' });
  const [board, member] = [await as({ site, given }, 'Board'), await as({ site, given })];
  const picked = async (visitor, query) =>
    (await visitor.request({ url: `/pickers/client?field=c&${query}` })).body.includes('Bakery');

  expect((await board.api('GET /clients')).body.rows).toMatchObject([{ id }]);
  expect((await board.api(`PATCH /clients/${id}`, { name: 'B' })).status).toBe(403);
  for (const query of ['c.search=bak', `c=${id}`]) {
    expect([await picked(board, query), await picked(member, query)]).toEqual([true, false]);
  }
});
