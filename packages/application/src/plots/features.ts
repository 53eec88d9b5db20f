import { InvalidInput, type MessageParams } from '@guildhall/domain/kernel';
import type { Outline } from '@guildhall/domain/plots';
import { z } from 'zod';

/** One feature of a GeoJSON text. */
export interface Feature {
  /** Its place in the file and its name, for a refusal. */
  readonly label: string;
  /** As text, by their names in lower case. Blank ones are left out. */
  readonly properties: ReadonlyMap<string, string>;
  /** None for a point or a line. */
  readonly outlines: readonly Outline[];
}

const maximumFeatures = 5000;

const rings = z.array(z.array(z.array(z.number()).min(2)));

const polygons = z.discriminatedUnion('type', [
  z.object({ type: z.literal('Polygon'), coordinates: rings.transform((one) => [one]) }),
  z.object({ type: z.literal('MultiPolygon'), coordinates: z.array(rings) }),
  z.object({
    type: z.enum(['Point', 'MultiPoint', 'LineString', 'MultiLineString']),
    coordinates: z.unknown().transform((): z.output<typeof rings>[] => []),
  }),
]);

const geometry = z.union([
  polygons.transform(({ coordinates }) => coordinates),
  z
    .object({ type: z.literal('GeometryCollection'), geometries: z.array(polygons) })
    .transform(({ geometries }) => geometries.flatMap(({ coordinates }) => coordinates)),
]);

const feature = z.object({
  type: z.literal('Feature'),
  // PHP writes an empty object as an empty list.
  properties: z.union([z.record(z.string(), z.unknown()), z.tuple([])]).nullish(),
  geometry: z.unknown(),
});

const document = z.looseObject({
  type: z.string(),
  features: z.array(z.unknown()).optional(),
  crs: z
    .object({ properties: z.object({ name: z.string() }) })
    .nullish()
    .catch(null),
});

function parseJson(text: string): { json: unknown } | { fault: string } {
  try {
    return { json: JSON.parse(text) };
  } catch (error) {
    return { fault: (error as Error).message.replace(/[\p{Cc}\p{Cs}]+/gu, ' ') };
  }
}

/** Takes a collection, one feature or a bare geometry. Throws `InvalidInput` on `field`. */
export function readFeatures(text: string, field: string): Feature[] {
  const refusal = (code: string, params?: MessageParams) => new InvalidInput([{ field, code, params }]);
  const parsed = parseJson(text.trim());
  if ('fault' in parsed) throw refusal('geoJson.notJson', parsed);
  const { data } = document.safeParse(parsed.json);
  if (!data || (data.type === 'FeatureCollection' && !data.features)) throw refusal('geoJson.notGeoJson');
  const system = data.crs?.properties.name;
  if (system && !/(CRS84|\b4326)$/i.test(system))
    throw refusal('geoJson.otherSystem', { system: system.slice(0, 100) });

  const items = data.features ?? [data.type === 'Feature' ? data : { type: 'Feature', geometry: data }];
  if (items.length > maximumFeatures) throw refusal('geoJson.tooManyFeatures', { max: maximumFeatures });

  return items.map((item, index) => {
    const read = feature.safeParse(item).data;
    const properties = new Map(
      Object.entries(read?.properties ?? {}).flatMap(([name, value]): [string, string][] => {
        const text = typeof value === 'string' || typeof value === 'number' ? String(value) : '';
        const tidied = text
          .normalize()
          .replace(/[\s\p{Cc}]+/gu, ' ')
          .trim();
        return tidied ? [[name.trim().toLowerCase(), tidied]] : [];
      }),
    );
    const label = `#${index + 1} ${properties.get('camp') ?? properties.get('name') ?? ''}`.slice(0, 110).trim();
    if (!read) throw refusal('geoJson.notFeature', { name: label });
    const found = read.geometry === null ? [] : geometry.safeParse(read.geometry).data;
    if (!found) throw refusal('geoJson.badGeometry', { name: label });
    return { label, properties, outlines: found.map((coordinates) => ({ type: 'Polygon', coordinates })) };
  });
}
