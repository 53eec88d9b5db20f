import { createPlacesService } from '@guildhall/application/places';
import { placesPorts } from '@guildhall/infrastructure/places';
import { expect } from 'vitest';
import { historyOf, invalid, tally, test } from '../support/app.ts';
import { addressIn, givenPlaces } from './given.ts';

const offered = async (app, query) => (await app.places.choices(query)).map(({ name }) => name);

/** The service of a later release, whose data is what `read` gives. */
function withEdition(app, edition, read) {
  const ports = placesPorts({ database: app.guildhall.database, stores: { cache: (repository) => repository } });
  const standard = { edition: () => edition, read };
  return createPlacesService({ ...ports, standard, audit: app.audit, unitOfWork: app.unitOfWork });
}

test('rival starts load ISO 3166 once, in three levels and three languages', async ({ app }) => {
  const counts = await Promise.all([app.places.install(), app.places.install(), app.places.install()]);

  expect(counts.filter((count) => count > 0)).toEqual([expect.toSatisfy((count) => count > 5000)]);
  expect(await historyOf(app, 'iso-3166')).toEqual(['place.installed']);
  expect((await app.places.list()).total).toBe(249);
  expect(await app.places.get('DE')).toMatchObject({
    name: 'Germany',
    translations: { es: 'Alemania', tr: 'Almanya' },
    alpha3: 'DEU',
    numericCode: '276',
  });
  expect(await app.places.get('DE-BY')).toMatchObject({ name: 'Bayern', translations: { en: 'Bavaria' } });
  expect(await offered(app, { parentCode: 'GB', language: 'tr' })).toContain('İskoçya');
  expect(await offered(app, { parentCode: 'ES-AN', language: 'es' })).toContain('Sevilla');
  expect((await app.places.get('FR-GES-67')).name).toBe('Bas-Rhin');
});

test('a later edition adds what is new, and undoes nothing that organisers did', async ({ instances: [app] }) => {
  const first = [
    { code: 'ES', name: 'Spain' },
    { code: 'TR', name: 'Türkiye' },
  ];
  await withEdition(app, '1', async () => first).install();
  await app.places.update(null, 'ES', { name: 'Home', shipping: false });
  await app.places.delete(null, 'TR');

  expect(await withEdition(app, '1', () => expect.unreachable('the data was read again')).install()).toBe(0);
  expect(await withEdition(app, '2', async () => [...first, { code: 'TR-35', name: 'İzmir' }]).install()).toBe(1);
  expect((await app.places.list()).rows).toMatchObject([{ name: 'Home', shipping: false }]);
});

test('a code is taken once, even by a deleted place, and needs the place above it', async ({ app }) => {
  const add = (code, fields) => app.places.create(null, { code, name: 'Place', ...fields });
  expect(await tally([add('xa'), add('XA'), add(' Xa ')])).toEqual({ ok: 1, 'place.codeTaken': 2 });
  await expect(add('XA-1-1')).rejects.toMatchObject(invalid({ code: 'place.notAvailable' }));
  await expect(add('XA-1-1-1')).rejects.toMatchObject(invalid({ code: 'place.badCode' }));
  await expect(add('XA-1', { alpha3: 'XAA' })).rejects.toMatchObject({ code: 'place.onlyForCountries' });

  await app.places.delete(null, 'XA');
  await expect(add('XA')).rejects.toMatchObject({ code: 'place.codeTaken' });
  await expect(add('XA-1')).rejects.toMatchObject(invalid({ code: 'place.notAvailable' }));
});

test('a change to an older version is refused', async ({ app }) => {
  await givenPlaces(app);
  const edits = ['One', 'Two'].map((name) => app.places.update(null, 'GI', { name, version: 1 }));
  expect(await tally(edits)).toEqual({ ok: 1, 'error.staleVersion': 1 });
});

test("choices go by display order, then by the reader's alphabet, and leave out what is closed", async ({ app }) => {
  await givenPlaces(app);
  expect(await offered(app)).toEqual(['Gibraltar', 'Spain', 'Türkiye']);
  expect(await offered(app, { language: 'es' })).toEqual(['España', 'Gibraltar', 'Turquía']);

  await app.places.update(null, 'TR', { displayOrder: 1, billing: false });
  await app.places.update(null, 'GI', { active: false });
  expect(await offered(app, { purpose: 'shipping' })).toEqual(['Türkiye', 'Spain']);
  expect(await offered(app, { purpose: 'billing' })).toEqual(['Spain']);
  expect(await offered(app, { purpose: 'billing', parentCode: 'TR' })).toEqual([]);
});

test('deleting a place closes all that is in it, until it is restored', async ({ app }) => {
  await givenPlaces(app);
  await expect(app.places.restore(null, 'ES')).rejects.toMatchObject({ code: 'error.notDeleted' });
  await app.places.delete(null, 'ES');
  expect(await offered(app, { parentCode: 'ES-AN' })).toEqual([]);
  expect((await app.places.list({ status: 'deleted' })).rows).toMatchObject([{ code: 'ES' }]);

  await app.places.restore(null, 'ES');
  expect(await offered(app, { parentCode: 'ES-AN' })).toEqual(['Sevilla']);
  expect(await historyOf(app, 'ES')).toEqual(['place.created', 'place.deleted', 'place.restored']);
});

test('the places of an address must exist, be in use and lie in one another', async ({ app }) => {
  await givenPlaces(app);
  await app.places.update(null, 'GI', { active: false });
  const faults = await app.places.checkAddresses([
    addressIn('ES', 'ES-AN', 'ES-AN-SE'),
    addressIn('ES'),
    addressIn('ZZ'),
    addressIn('GI'),
    addressIn('ES', 'TR-35'),
    addressIn('ES', null, 'ES-AN-SE'),
    addressIn(null, 'ES-AN'),
  ]);
  expect(faults.map((fault) => fault && `${fault.field} ${fault.code}`)).toEqual([
    undefined,
    undefined,
    'countryCode place.notAvailable',
    'countryCode place.notAvailable',
    'regionCode place.elsewhere',
    'regionCode validation.required',
    'countryCode validation.required',
  ]);
});

test('a region that is closed for shipping cannot be reached by leaving it out', async ({ app }) => {
  await givenPlaces(app);
  await app.places.update(null, 'ES-CN', { shipping: false });
  const check = (address, purpose) => app.places.expectAddress(address, purpose, 'to');

  await expect(check(addressIn('ES', 'ES-CN'), 'shipping')).rejects.toMatchObject(
    invalid({ 'to.regionCode': 'place.closedFor.shipping' }),
  );
  await expect(check(addressIn('ES'), 'shipping')).rejects.toMatchObject(
    invalid({ 'to.regionCode': 'validation.required' }),
  );
  await expect(check(addressIn('ES', 'ES-AN'), 'shipping')).resolves.toBeUndefined();
  await expect(check(addressIn('ES', 'ES-CN'), 'billing')).resolves.toBeUndefined();
});
