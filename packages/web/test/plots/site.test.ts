import { expect } from 'vitest';
import { givenCamp } from '../camps/given.ts';
import { invalid, test } from '../support/app.ts';
import { givenMap, rectangle, startTiles } from './given.ts';

test('a map is off until it is set up, and its tile server is tested and allowed on its pages alone', async ({
  app,
  site,
  given,
}) => {
  const tiles = await startTiles();
  const [admin, member] = [await site.as(await given.admin()), await site.as(await given.person())];
  await givenCamp(app, await given.person(), { moves: ['approve'] });
  const settings = await (await admin.open('/camp-maps/new')).submit({ latitude: '41,7', longitude: '−0.14' });
  const [{ id, ...map }] = await app.plots.maps();
  expect(map).toMatchObject({ year: 2030, latitude: 41.7, longitude: -0.14, tileUrl: null });
  expect(settings.text).toContain('Members cannot see this map');
  expect([(await member.open(`/camp-maps/${id}`)).status, (await member.api('GET /camp-maps')).body.rows]).toEqual([
    404,
    [],
  ]);
  expect((await member.open('/camps')).text).not.toContain('Camp map');

  const name = (tileUrl) => app.plots.setTiles(null, id, { tileUrl, attribution: '<b>Ours</b>' });
  for (const host of ['{s}.tiles.invalid', 'me:secret@tiles.invalid', 'a;script-src.invalid', 'tiles.invalid:99999']) {
    await expect(name(`https://${host}/{z}/{x}/{y}`), host).rejects.toMatchObject(
      invalid({ tileUrl: 'siteMap.badTileUrl' }),
    );
  }
  const outcomes = {
    cut: 'unreachable',
    moved: 'redirected',
    page: 'notPicture',
    empty: 'notPicture',
    busy: 'refused',
  };
  for (const [way, outcome] of Object.entries(outcomes)) {
    await name(tiles.urlFor(way));
    expect((await admin.api(`POST /camp-maps/${id}/tiles/test`)).body.lastTest.outcome, way).toBe(outcome);
  }
  expect((await admin.open(settings.url)).text).toMatch(/failed its last test.*The server answered 429/);
  await name(tiles.urlFor('tiles'));
  expect((await (await admin.open(settings.url)).press('/tiles/test')).notice).toBe(
    'The server sent a tile of the site.',
  );
  expect(tiles.requests.slice(5).map(({ url }) => url)).toEqual(['/tiles/16/32742/24401.png']);
  const campAdmin = await site.as(await given.person({ role: 'CampAdmin' }));
  expect((await campAdmin.open(`/camp-maps/${id}/tiles/edit`)).status).toBe(403);

  const [directory, page] = [await member.open('/camps'), await member.open(`/camp-maps/${id}`)];
  const loads = ({ headers, document }) => [
    headers['content-security-policy'].includes(`img-src ${tiles.origin} 'self'`),
    [...document.querySelectorAll('script')]
      .map((script) => script.getAttribute('src').split('/').at(-1))
      .filter((file) => file.startsWith('map')),
  ];
  expect([loads(directory), loads(page)]).toEqual([
    [false, []],
    [true, ['map.js']],
  ]);
  expect([directory.text, page.text]).toEqual([
    expect.stringContaining('Camp map 2030'),
    expect.stringContaining('<b>Ours</b>'),
  ]);
});

test('with no JavaScript the map is a picture and a list, and a plot can be typed and restored', async ({
  app,
  site,
  given,
}) => {
  const ana = await given.person({ name: 'Ana' });
  const {
    map,
    plots: [id],
  } = await givenMap(app, ana, ['<i>Tea</i>', 'Waiting']);
  await app.plots.setPlacement(null, map.id, { placementOpen: true });
  const [lead, admin] = [await site.as(ana), await site.as(await given.admin())];
  const paste = async (outline) =>
    (await lead.open(`/map-shapes/${id}/paste`)).submit({ geoJson: JSON.stringify(outline) });
  const stale = await lead.open(`/map-shapes/${id}/paste`);
  expect((await paste(rectangle(10, 20, 30))).text).toContain('900 m²');
  expect((await stale.submit({ geoJson: JSON.stringify(rectangle(0, 0, 5)) })).status).toBe(409);

  const page = await lead.open(`/camp-maps/${map.id}`);
  const svg = page.document.querySelector('.map-picture');
  expect(page.rows).toEqual(['<i>Tea</i>', 'Waiting']);
  expect(svg.getAttribute('viewBox')).toBe('-150 -100 300 200');
  expect(svg.querySelector('path').getAttribute('d')).toBe('M10 20L10 50L40 50L40 20L10 20Z');
  expect(svg.querySelector('text').textContent).toBe('<i>Tea</i>');
  expect((await lead.request({ url: svg.querySelector('image').getAttribute('href') })).headers['content-type']).toBe(
    'image/webp',
  );

  await paste(rectangle(0, 0, 5));
  const earlier = (await admin.open(`/map-shapes/${id}/history?order=asc`)).document.querySelector('td a.btn');
  expect((await (await admin.open(earlier.getAttribute('href'))).submit()).text).toMatch(/Outline restored.*900 m²/);
  expect((await admin.open(`/camp-maps/${map.id}/settings`)).text).toMatch(/1 of 2 drawn.*<i>Tea<\/i>, by Person/);
  expect((await admin.open('/audit')).text).toMatch(/Outline restored.*<i>Tea/);

  const editor = await lead.open(`/map-shapes/${id}`);
  await app.plots.setPlacement(null, map.id, { placementOpen: false });
  const late = await lead.post(`/map-shapes/${id}/draw`, { ...editor.values('/draw'), outline: 'null' });
  expect(late.body).toMatch(/Placement is closed.*900 m²/s);
});

test('a planning team that is hidden stays hidden, and an edit keeps it', async ({ app, site, given }) => {
  const { map } = await givenMap(app, await given.person(), []);
  const team = await given.team({ name: 'Surveyors', joining: 'hidden' });
  await app.plots.updateMap(null, map.id, { teamId: team.id });
  const campAdmin = await site.as(await given.person({ role: 'CampAdmin' }));

  expect((await campAdmin.api(`PATCH /camp-maps/${map.id}`, { width: 400 })).body.teamId).toBeNull();
  const saved = await (await campAdmin.open(`/camp-maps/${map.id}/edit`)).submit({ width: '500' });
  expect(saved.text).not.toContain('Surveyors');
  expect(await app.plots.getMap(map.id)).toMatchObject({ width: 500, teamId: team.id });
});
