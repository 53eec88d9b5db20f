import { expect } from 'vitest';
import { test } from '../support/app.ts';
import { givenMap, givenZone, polygon, rectangle } from './given.ts';

const feature = (properties, geometry) => ({ type: 'Feature', properties, geometry });
const collection = (...features) => ({ type: 'FeatureCollection', features });
const multi = (...parts) => ({ type: 'MultiPolygon', coordinates: parts.map(({ coordinates }) => coordinates) });
const fileOf = (json, encoding = 'utf8') => ({
  content: Buffer.from(typeof json === 'string' ? json : JSON.stringify(json), encoding).toString('base64'),
});

test('a file as GIS tools write it goes in, and an export goes back in unchanged', async ({ app, given }) => {
  const {
    map,
    plots: [id],
  } = await givenMap(app, await given.person(), ['Çay Evi']);
  await givenZone(app, map, 'boundary', 'Old fence', rectangle(-10, -10, 20));
  const load = (file, kind) => app.plots.importGeoJson(null, map.id, { file, kind });
  const unclosedWithHeights = rectangle(0, 0, 10)
    .coordinates[0].slice(1)
    .map((point) => [...point, 312]);
  const file = collection(
    feature({ Name: ' çay  evi\0', KIND: 'Plot' }, multi({ coordinates: [unclosedWithHeights] })),
    feature({ name: 'Quiet' }, multi(rectangle(-50, -50, 20), rectangle(-5, -5, 40))),
    feature({ kind: 'boundary' }, rectangle(-100, -100, 200)),
    feature(null, { type: 'Point', coordinates: [0, 0] }),
    feature([], null),
  );

  expect(await load(fileOf(`\uFEFF${JSON.stringify(file)}`), 'zone')).toEqual({ changed: 4, unchanged: 0, skipped: 2 });
  expect(await load(fileOf(`\uFEFF${JSON.stringify(file)}`, 'utf16le'), 'zone')).toMatchObject({
    changed: 0,
    unchanged: 4,
  });
  const exported = await app.plots.exportGeoJson(map.id);
  expect(
    exported.features
      .map(({ properties: { kind, name, area } }) => `${kind} ${name} ${Math.round(area / 10) * 10}`)
      .sort(),
  ).toEqual(['boundary Old fence 40000', 'plot Çay Evi 100', 'zone Quiet 1600', 'zone Quiet 400']);
  const [ring] = exported.features.at(-1).geometry.coordinates;
  const winding = ring.slice(1).reduce((sum, [x, y], at) => sum + (ring[at][0] - x) * (ring[at][1] + y), 0);
  expect([ring.length, ring[0], ring[0].length, winding > 0]).toEqual([5, ring[4], 2, true]);
  expect(await load(fileOf(exported))).toEqual({ changed: 0, unchanged: 4, skipped: 0 });

  expect(await load(fileOf(feature({ name: 'quiet' }, rectangle(-5, -5, 40))), 'zone')).toMatchObject({
    changed: 1,
    unchanged: 1,
  });
  await app.plots.draw(null, id, { outline: rectangle(0, 0, 12), version: 1 });
  await expect(load(fileOf(collection(exported.features.at(-1))))).rejects.toMatchObject({
    issues: [{ code: 'geoJson.stale' }],
  });
});

test('a file with one fault changes nothing, and the refusal names the feature', async ({ app, site, given }) => {
  const { map } = await givenMap(app, await given.person());
  const { api } = await site.as(await given.admin());
  const square = rectangle(0, 0, 10);
  const after = (...features) => collection(feature({ kind: 'zone', name: 'Fine' }, square), ...features);
  const plot = feature({ kind: 'plot', name: 'Tea House' }, square);
  const refusals = [
    ['{"type": "Feat', /not valid JSON/],
    [[1, 2], /not a GeoJSON/],
    [collection(), /no polygon/],
    [{ ...after(), crs: { type: 'name', properties: { name: 'EPSG:25830' } } }, /in EPSG:25830/],
    [after(feature({ name: 'What' }, square)), /#2 What: its “kind”/],
    [after(feature({ kind: 'zone' }, square)), /#2: it needs a “name”/],
    [after(feature({ kind: 'zone', name: 'x'.repeat(101) }, square)), /#2 x+: it needs a “name”/],
    [after(feature({ kind: 'plot', name: 'Nobody' }, square)), /#2 Nobody: no camp/],
    [after(plot, plot), /#3 Tea House: a camp has one polygon/],
    [after({ ...plot, geometry: { type: 'Polygon', coordinates: [[['1', '2']]] } }), /#2 Tea House: its geometry/],
    [after({ ...plot, type: 'feature' }), /#2: it needs a “type”/],
    [
      after({
        ...plot,
        geometry: polygon([
          [0, 0],
          [9, 9],
          [9, 0],
          [0, 14],
        ]),
      }),
      /#2 Tea House: the outline crosses/,
    ],
  ];
  for (const [json, message] of refusals) {
    const { status, body } = await api(`POST /camp-maps/${map.id}/geojson`, { file: fileOf(json) });
    expect([status, body.errors[0].detail]).toEqual([422, expect.stringMatching(message)]);
  }
  expect((await api(`GET /camp-maps/${map.id}/geojson`)).body.features).toEqual([]);
});
