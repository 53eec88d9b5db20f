import { type Id, NotFound } from '@guildhall/domain/kernel';
import { areaOutside, type Meeting, type SiteMap, type Shape as Stored } from '@guildhall/domain/plots';
import type { Participant } from '../contracts/camps.ts';
import type { Shape, Situated } from '../contracts/plots.ts';
import { byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

const tenths = (area: number): number => Math.round(area * 10) / 10;

/** What is on a map now. The plot of a season that is not approved is kept, but is not on it. */
export async function survey({ shapes, overlaps, camps }: Dependencies, map: SiteMap): Promise<Shape[]> {
  const [stored, participants] = [await shapes.onMap(map.id), await camps.participants(map.year)];
  const drawn = byId(stored);
  const plotOf = ({ seasonId: id, campId, name }: Participant): Stored & Pick<Shape, 'campId'> => ({
    ...(drawn.get(id) ?? { id, mapId: map.id, kind: 'plot', outline: null, area: 0, version: 0 }),
    name,
    campId,
  });
  const ground = stored.filter(({ kind }) => kind !== 'plot').map((zone) => ({ ...zone, campId: null }));
  const present = byId([...ground, ...participants.map(plotOf)]);
  const isBounded = ground.some(({ kind, outline }) => kind === 'boundary' && outline !== null);

  const meetings = new Map(stored.map(({ id }): [Id, Meeting[]] => [id, []]));
  for (const { shapeId, otherShapeId, area } of await overlaps.involving([...meetings.keys()])) {
    const [one, other] = [present.get(shapeId), present.get(otherShapeId)];
    if (!one || !other) continue;
    meetings.get(one.id)?.push({ other, area });
    meetings.get(other.id)?.push({ other: one, area });
  }

  return [...present.values()].map((shape) => {
    const met = shape.kind === 'plot' ? (meetings.get(shape.id) ?? []) : [];
    const among = (kind: Shape['kind']): Shape['zones'] =>
      met
        .filter(({ other }) => other.kind === kind)
        .sort((a, b) => b.area - a.area)
        .map(({ other: { id, name }, area }) => ({ id, name, area: tenths(area) }));
    const outside = isBounded && shape.kind === 'plot' ? areaOutside(shape, met) : 0;
    return {
      ...shape,
      area: tenths(shape.area),
      overlaps: among('plot'),
      zones: among('zone'),
      outside: tenths(outside),
    };
  });
}

/** The map that a shape is on, or that a season's plot would be on. */
export async function mapOf({ maps, shapes, camps }: Dependencies, shapeId: Id): Promise<SiteMap> {
  const stored = await shapes.find(shapeId);
  if (stored) return maps.get(stored.mapId);
  const season = await camps.getSeason(shapeId).catch((error) => {
    if (!(error instanceof NotFound)) throw error;
  });
  const map = (await maps.all()).find(({ year }) => year === season?.year);
  if (!map) throw new NotFound('shape', shapeId);
  return map;
}

export async function situate(dependencies: Dependencies, map: SiteMap, shapeId: Id): Promise<Situated> {
  const shape = (await survey(dependencies, map)).find(({ id }) => id === shapeId.toLowerCase());
  if (!shape) throw new NotFound('shape', shapeId);
  return { map, shape, leadIds: shape.campId ? (await dependencies.camps.get(shape.campId)).leadIds : [] };
}

/** For a change. Holding the map puts its saves in a row, so that each sees what the last one drew. */
export async function hold(dependencies: Dependencies, shapeId: Id): Promise<Situated> {
  return situate(dependencies, await dependencies.maps.lock((await mapOf(dependencies, shapeId)).id), shapeId);
}
