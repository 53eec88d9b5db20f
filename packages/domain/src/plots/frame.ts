import type { Point } from './outline.ts';

/** Where the site is: its middle, and how many metres it measures from west to east. */
export interface Frame {
  readonly latitude: number;
  readonly longitude: number;
  readonly width: number;
}

const earthRadius = 6_371_008.8;
const radians = Math.PI / 180;

// Web Mercator, as tiles are drawn, so that a picture made with it lies exactly over them.
const northing = (latitude: number): number => Math.asinh(Math.tan(latitude * radians));
const scaleOf = ({ latitude }: Frame): number => earthRadius * Math.cos(latitude * radians);

/** Metres east and south of the middle. */
export function toMetres(frame: Frame, [longitude, latitude]: Point): Point {
  const scale = scaleOf(frame);
  return [(longitude - frame.longitude) * radians * scale, (northing(frame.latitude) - northing(latitude)) * scale];
}

export function toDegrees(frame: Frame, [east, south]: Point): Point {
  const scale = scaleOf(frame);
  const latitude = Math.atan(Math.sinh(northing(frame.latitude) - south / scale)) / radians;
  return [frame.longitude + east / scale / radians, latitude];
}

/** False for what was surely meant for another place, as when latitude and longitude are swapped. */
export const isNear = (frame: Frame, point: Point): boolean =>
  Math.hypot(...toMetres(frame, point)) <= Math.max(5 * frame.width, 5000);

/** The tile in the middle of the site, at the zoom at which one tile is about as wide as it. */
export function middleTile(frame: Frame, maxZoom: number): Readonly<Record<'x' | 'y' | 'z', number>> {
  const z = Math.min(maxZoom, Math.floor(Math.log2((2 * Math.PI * scaleOf(frame)) / frame.width)));
  const index = (share: number): number => Math.min(2 ** z - 1, Math.floor(share * 2 ** z));
  return { z, x: index(frame.longitude / 360 + 0.5), y: index(0.5 - northing(frame.latitude) / (2 * Math.PI)) };
}
