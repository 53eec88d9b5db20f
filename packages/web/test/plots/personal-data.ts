import { frame, rectangle } from './given.ts';

export async function plant({ app, person, details: { name } }) {
  const map = await app.plots.createMap(null, { year: 2040, ...frame });
  await app.plots.setTiles(null, map.id, { tileUrl: 'https://tiles.invalid/{z}/{x}/{y}.png', attribution: name });
  const { id, version } = await app.plots.addZone(person.id, map.id, { kind: 'zone', name });
  await app.plots.draw(person.id, id, { outline: rectangle(0, 0, 10), version });
}

export const unplanted = {
  'A picture of the site': ['plots.plans.content'],
  'Coordinates, codes and the address of a server': [
    'plots.shapes.outline',
    'plots.revisions.outline',
    'plots.maps.last_test',
    'plots.maps.tile_url',
  ],
};

export const staying = ['plots.revisions.actor_id'];
