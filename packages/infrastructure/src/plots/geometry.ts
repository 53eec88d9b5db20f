import type { Geometry } from '@guildhall/application/plots';
import { boxOf, type Outline } from '@guildhall/domain/plots';
import { area } from '@turf/area';
import { bboxClip } from '@turf/bbox-clip';
import { kinks } from '@turf/kinks';
import { type Geom, intersection, union } from 'polyclip-ts';

const areaOfParts = (coordinates: number[][][][]): number => area({ type: 'MultiPolygon', coordinates });

/** Exact clipping is slow, so a long boundary is first cut down to the part around the other shape. */
function around(outline: Outline, other: Outline): number[][][] {
  const [[west, south, east, north], margin] = [boxOf(other), 1e-5];
  const box: [number, number, number, number] = [west - margin, south - margin, east + margin, north + margin];
  return bboxClip(outline, box).geometry.coordinates as number[][][];
}

export const geometry: Geometry = {
  areaOf: area,

  isSimple(outline) {
    if (kinks(outline).features.length > 0) return false;
    if (outline.coordinates.length === 1) return true;
    // A hole that is astray is subtracted by the one measure, and not by the other.
    return Math.abs(areaOfParts(union(outline.coordinates as Geom)) - area(outline)) < 0.01;
  },

  sharedArea(one, other) {
    const [first, second] = [around(one, other), around(other, one)];
    return first.length > 0 && second.length > 0 ? areaOfParts(intersection(first as Geom, second as Geom)) : 0;
  },
};
