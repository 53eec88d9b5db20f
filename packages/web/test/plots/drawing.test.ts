import { expect } from 'vitest';
import { invalid, tally, test } from '../support/app.ts';
import { corners, givenMap, givenZone, polygon, rectangle } from './given.ts';

const near = (area) => expect.closeTo(area, 0);

test('areas come from the server, and overlaps and the boundary warn without blocking', async ({ app, given }) => {
  const {
    map,
    plots: [tea, bikes],
  } = await givenMap(app, await given.person(), ['Tea House', 'Bikes']);
  const shape = async (id) => (await app.plots.getShape(id)).shape;
  const draw = async (id, outline) => app.plots.draw(null, id, { outline, version: (await shape(id)).version });

  expect(await draw(tea, rectangle(0, 0, 20, 30))).toMatchObject({ area: near(600), overlaps: [], outside: 0 });
  expect((await draw(bikes, rectangle(20, 0, 10))).overlaps, 'a shared edge').toEqual([]);
  expect((await draw(bikes, rectangle(15, 0, 10))).overlaps).toEqual([{ id: tea, name: 'Tea House', area: near(50) }]);
  expect(await shape(tea)).toMatchObject({ version: 1, overlaps: [{ id: bikes, area: near(50) }] });

  await givenZone(app, map, 'zone', 'Quiet', rectangle(-50, -50, 55, 100));
  const fence = await givenZone(
    app,
    map,
    'boundary',
    'Fence',
    polygon(corners(-100, -100, 200, 120), corners(2, 2, 4)),
  );
  expect(await shape(tea)).toMatchObject({ outside: near(216), zones: [{ name: 'Quiet', area: near(150) }] });
  await givenZone(app, map, 'boundary', 'Annex', rectangle(-100, 20, 200, 50));
  expect((await shape(tea)).outside).toEqual(near(16));
  await expect(draw(fence.id, rectangle(-100, -100, 200))).rejects.toMatchObject(
    invalid({ outline: 'shape.boundariesOverlap' }),
  );
  expect((await app.plots.status(map.id)).problems).toEqual([
    { key: 'siteMap.problem.overlapping', params: { count: 2 } },
    { key: 'siteMap.problem.outside', params: { count: 1 } },
  ]);

  await app.plots.deleteZone(null, fence.id);
  await app.camps.moveSeason(null, bikes, 'withdraw');
  expect(await shape(tea)).toMatchObject({ overlaps: [], outside: near(400) });
  await expect(shape(bikes)).rejects.toMatchObject({ code: 'error.notFound' });
  for (const move of ['resubmit', 'approve']) await app.camps.moveSeason(null, bikes, move);
  expect((await shape(bikes)).overlaps).toHaveLength(1);
});

test('bad outlines and stale saves are refused, and history only grows', async ({ app, given }) => {
  const {
    plots: [id, otherId],
  } = await givenMap(app, await given.person(), ['Tea House', 'Bikes']);
  const draw = (outline, version = 0) => app.plots.draw(null, id, { outline, version });
  const swapped = rectangle(0, 0, 10).coordinates.map((ring) => ring.map((point) => point.toReversed()));
  const bad = [
    [
      'crossesItself',
      polygon([
        [0, 0],
        [10, 10],
        [10, 0],
        [0, 14],
      ]),
    ],
    [
      'crossesItself',
      polygon([
        [0, 0],
        [5, 5],
        [10, 10],
        [10, 0],
        [5, 5],
        [0, 14],
      ]),
    ],
    ['crossesItself', polygon([...corners(0, 0, 10), ...corners(0, 0, 10)])],
    ['crossesItself', polygon(corners(0, 0, 10), corners(20, 0, 3))],
    [
      'tooFewCorners',
      polygon([
        [0, 0],
        [5, 5],
        [5, 5],
      ]),
    ],
    ['tooFewCorners', polygon()],
    ['tooSmall', rectangle(0, 0, 0.5)],
    ['farAway', { type: 'Polygon', coordinates: swapped }],
    ['notDegrees', { type: 'Polygon', coordinates: [corners(738_000, 4_620_000, 10)] }],
  ];
  for (const [code, outline] of bad)
    await expect(draw(outline), code).rejects.toMatchObject(invalid({ outline: `shape.${code}` }));

  expect(await tally([1, 2, 3].map((x) => draw(rectangle(x, 0, 10))))).toEqual({ ok: 1, 'error.staleVersion': 2 });
  await draw(rectangle(0, 0, 20), 1);
  expect((await draw(rectangle(0, 0, 20), 2)).version, 'the same again').toBe(2);
  await draw(null, 2);
  const history = async () => (await app.plots.listRevisions(id, { order: 'asc' })).rows;
  const [first] = await history();
  await expect(app.plots.restore(null, id, first.id, { version: 2 })).rejects.toMatchObject({
    code: 'error.staleVersion',
  });
  await expect(app.plots.restore(null, otherId, first.id, { version: 0 })).rejects.toMatchObject({
    code: 'error.notFound',
  });
  expect((await app.plots.restore(null, id, first.id, { version: 3 })).outline).toEqual(first.outline);
  expect((await history()).map(({ action, area }) => [action, Math.round(area)])).toEqual([
    ['drawn', 100],
    ['drawn', 400],
    ['cleared', 0],
    ['restored', 100],
  ]);
});

test('leads draw while placement is open, planners always, and only planners restore', async ({ app, site, given }) => {
  const [lead, planner, stranger] = [await given.person(), await given.person(), await given.person()];
  const campAdmin = await given.person({ role: 'CampAdmin' });
  const {
    map,
    plots: [id],
  } = await givenMap(app, lead);
  const team = await given.team({ members: [planner], joining: 'onRequest' });
  await app.plots.updateMap(null, map.id, { teamId: team.id, opensOn: '2030-01-01', closesOn: '2030-12-31' });
  await app.plots.draw(null, id, { outline: rectangle(0, 0, 10), version: 0 });
  const [revision] = (await app.plots.listRevisions(id)).rows;
  async function meets(person) {
    const { api } = await site.as(person);
    const now = async () => ({ version: (await app.plots.getShape(id)).shape.version });
    const drawn = await api(`PUT /map-shapes/${id}/outline`, { outline: rectangle(0, 0, 20), ...(await now()) });
    return [drawn.status, (await api(`POST /map-shapes/${id}/revisions/${revision.id}/restore`, await now())).status];
  }

  expect(await meets(lead), 'the advertised dates open nothing').toEqual([403, 403]);
  expect([await meets(planner), await meets(campAdmin)]).toEqual([
    [200, 200],
    [200, 200],
  ]);
  await app.plots.setPlacement(null, map.id, { placementOpen: true });
  await app.plots.updateMap(null, map.id, { closesOn: '2030-01-02' });
  expect([await meets(lead), await meets(stranger)]).toEqual([
    [200, 403],
    [403, 403],
  ]);
  expect((await app.plots.status(map.id)).problems).toMatchObject([{ key: 'siteMap.problem.dates' }]);

  await app.teams.update(null, team.id, { joining: 'open' });
  expect(await meets(planner), 'anyone may join it').toEqual([403, 403]);
  await app.teams.update(null, team.id, { joining: 'onRequest' });
  await app.teams.delete(null, team.id);
  expect(await meets(planner)).toEqual([403, 403]);
});
