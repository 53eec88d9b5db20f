/** A GeoJSON polygon: its outer ring and then its holes, with longitude before latitude. */
export interface Outline {
  readonly type: 'Polygon';
  readonly coordinates: number[][][];
}

export type Point = readonly [x: number, y: number];

export type Box = readonly [west: number, south: number, east: number, north: number];

export const maximumCorners = 2000;

export const ringsOf = ({ coordinates }: Outline): Point[][] =>
  coordinates.map((ring) => ring.map(([x = Number.NaN, y = Number.NaN]) => [x, y]));

const isSame = (one: Point, other: Point | undefined): boolean => one[0] === other?.[0] && one[1] === other[1];

/** About a millimetre. */
const rounded = (degrees: number): number => Number(degrees.toFixed(8)) + 0;

function isAnticlockwise(corners: readonly Point[]): boolean {
  const turns = corners.map(([x, y], index) => {
    const [lastX, lastY] = corners.at(index - 1) ?? [x, y];
    return (lastX - x) * (lastY + y);
  });
  return turns.reduce((sum, turn) => sum + turn, 0) > 0;
}

/** Without heights or repeated corners, closed, and wound as RFC 7946 asks. */
export function tidy(outline: Outline): Outline {
  const coordinates = ringsOf(outline).map((ring, index) => {
    const points = ring.map(([x, y]): Point => [rounded(x), rounded(y)]);
    const corners = points.filter((point, at) => !isSame(point, points[(at + 1) % points.length]));
    const closed = [...corners, ...corners.slice(0, 1)].map((point) => [...point]);
    return isAnticlockwise(corners) === (index === 0) ? closed : closed.reverse();
  });
  return { type: 'Polygon', coordinates };
}

export const isSameOutline = (one: Outline | null, other: Outline | null): boolean =>
  JSON.stringify(one?.coordinates) === JSON.stringify(other?.coordinates);

export function boxAround(points: readonly Point[]): Box {
  return points.reduce<Box>(
    ([west, south, east, north], [x, y]) => [
      Math.min(west, x),
      Math.min(south, y),
      Math.max(east, x),
      Math.max(north, y),
    ],
    [Infinity, Infinity, -Infinity, -Infinity],
  );
}

export const boxOf = (outline: Outline): Box => boxAround(ringsOf(outline).flat());

export const boxesMeet = (one: Box, other: Box): boolean =>
  one[0] < other[2] && other[0] < one[2] && one[1] < other[3] && other[1] < one[3];
