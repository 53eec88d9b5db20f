import type { Id, Instant, Versioned } from '../kernel/index.ts';
import type { Outline } from './outline.ts';

export const shapeKinds = ['plot', 'zone', 'boundary'] as const;
export type ShapeKind = (typeof shapeKinds)[number];

/** Something drawn on a map. A plot has its season's id and its camp's name, and version 0 until it is first drawn. */
export interface Shape extends Versioned {
  readonly id: Id;
  readonly mapId: Id;
  readonly kind: ShapeKind;
  readonly name: string | null;
  readonly outline: Outline | null;
  /** In square metres. */
  readonly area: number;
}

export const revisionActions = ['drawn', 'imported', 'restored', 'cleared'] as const;

/** A shape as one save left it. */
export interface Revision extends Pick<Shape, 'outline' | 'area'> {
  readonly id: Id;
  readonly shapeId: Id;
  readonly action: (typeof revisionActions)[number];
  readonly actorId: Id | null;
  readonly at: Instant;
}

/** The ground that two shapes share. It is worked out when either is saved, so reading a map needs no geometry. */
export interface Overlap {
  readonly shapeId: Id;
  readonly otherShapeId: Id;
  readonly area: number;
}

/** Less than this, in square metres, is the slip of a finger along a shared edge. */
const sliver = 0.5;

export const isMoreThanSliver = (area: number): boolean => area >= sliver;

export interface Meeting {
  readonly other: Pick<Shape, 'id' | 'kind' | 'name'>;
  readonly area: number;
}

/** How much of a plot lies beyond the boundary, whose parts never overlap. */
export function areaOutside({ area }: Shape, meetings: readonly Meeting[]): number {
  const parts = meetings.filter(({ other }) => other.kind === 'boundary');
  const outside = parts.reduce((rest, part) => rest - part.area, area);
  return isMoreThanSliver(outside) ? outside : 0;
}
