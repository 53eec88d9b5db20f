import { createServer } from 'node:http';
import { toDegrees } from '@guildhall/domain/plots';
import sharp from 'sharp';
import { onTestFinished } from 'vitest';
import { givenCamp, photo } from '../camps/given.ts';

export const frame = { latitude: 41.7, longitude: -0.14, width: 300 };

/** Corners are in metres east and south of the middle. */
export const polygon = (...rings) => ({
  type: 'Polygon',
  coordinates: rings.map((ring) => [...ring, ring[0]].map((point) => toDegrees(frame, point))),
});

export const corners = (x, y, width, height = width) => [
  [x, y],
  [x + width, y],
  [x + width, y + height],
  [x, y + height],
];

export const rectangle = (...measures) => polygon(corners(...measures));

/** A map for 2030 with a site plan, and an approved camp of each name. */
export async function givenMap(app, lead, names = ['Tea House']) {
  const { id } = await app.plots.createMap(null, { year: 2030, ...frame });
  const map = await app.plots.setPlan(null, id, { plan: await photo() });
  const plots = [];
  for (const name of names) plots.push((await givenCamp(app, lead, { name, moves: ['approve'] })).season.id);
  return { map, plots };
}

export async function givenZone(app, map, kind, name, outline) {
  const { id, version } = await app.plots.addZone(null, map.id, { kind, name });
  return app.plots.draw(null, id, { outline, version });
}

/** Generated tiles on loopback. Like OpenStreetMap, it refuses a request with no referrer. */
export async function startTiles() {
  const tile = await sharp({ create: { width: 254, height: 254, channels: 3, background: '#dfe9d8' } })
    .extend({ top: 1, left: 1, bottom: 1, right: 1, background: '#b7c7b0' })
    .png()
    .toBuffer();
  const requests = [];
  const server = createServer(({ url, headers }, response) => {
    requests.push({ url, referer: headers.referer });
    const way = url.split('/')[1];
    if (way === 'cut') return response.destroy();
    if (way === 'moved') return response.writeHead(302, { location: '/tiles/0/0/0.png' }).end();
    if (way === 'page') return response.writeHead(200, { 'content-type': 'text/html' }).end('Sign in');
    if (way === 'empty') return response.writeHead(200, { 'content-type': 'image/png', 'content-length': 0 }).end();
    if (way === 'busy' || !headers.referer) return response.writeHead(way === 'busy' ? 429 : 403).end();
    return response.writeHead(200, { 'content-type': 'image/png' }).end(tile);
  });
  await new Promise((resolve) => server.listen(0, '127.0.0.1', resolve));
  onTestFinished(() => void server.close().closeAllConnections());
  const origin = `http://127.0.0.1:${server.address().port}`;
  return { origin, requests, urlFor: (way) => `${origin}/${way}/{z}/{x}/{y}.png` };
}
