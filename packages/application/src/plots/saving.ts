import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import {
  boxesMeet,
  boxOf,
  isMoreThanSliver,
  isNear,
  isSameOutline,
  maximumCorners,
  type Outline,
  type Overlap,
  type Revision,
  ringsOf,
  type SiteMap,
  type Shape as Stored,
  tidy,
} from '@guildhall/domain/plots';
import type { Shape } from '../contracts/plots.ts';
import type { ActorId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Geometry } from './ports.ts';

export interface Change {
  readonly shape: Pick<Shape, 'id' | 'kind' | 'name' | 'campId' | 'outline' | 'version'>;
  readonly outline: Outline | null;
  /** What a refusal calls it, if not by its name. */
  readonly label?: string;
}

interface Save {
  readonly actorId: ActorId;
  /** The caller holds it. */
  readonly map: SiteMap;
  readonly action: Exclude<Revision['action'], 'cleared'>;
  /** The input to blame. */
  readonly field: string;
}

function faultIn(outline: Outline, map: SiteMap, geometry: Geometry): string | undefined {
  const rings = ringsOf(outline);
  if (rings.flat().length - rings.length > maximumCorners) return 'shape.tooManyCorners';
  if (!rings.flat().every(([x, y]) => Math.abs(x) <= 180 && Math.abs(y) <= 90)) return 'shape.notDegrees';
  if (rings.length === 0 || rings.some((ring) => ring.length < 4)) return 'shape.tooFewCorners';
  if (!rings.flat().every((point) => isNear(map, point))) return 'shape.farAway';
  if (!geometry.isSimple(outline)) return 'shape.crossesItself';
  return geometry.areaOf(outline) < 1 ? 'shape.tooSmall' : undefined;
}

/** What the changed shapes share with the others and with each other. Zones may lie on zones, and nobody asks. */
function overlapsOf(changedIds: ReadonlySet<Id>, all: readonly Stored[], geometry: Geometry): Overlap[] {
  const drawn = all.flatMap(({ id, kind, outline }) => (outline ? { id, kind, outline, box: boxOf(outline) } : []));
  return drawn
    .filter(({ id }) => changedIds.has(id))
    .flatMap((one) =>
      drawn
        .filter((other) => (!changedIds.has(other.id) || other.id < one.id) && boxesMeet(one.box, other.box))
        .filter(({ kind }) => kind === 'plot' || one.kind === 'plot' || (kind === 'boundary' && one.kind === kind))
        .map(({ id, outline }) => ({
          shapeId: one.id,
          otherShapeId: id,
          area: geometry.sharedArea(one.outline, outline),
        }))
        .filter(({ area }) => isMoreThanSliver(area)),
    );
}

/** Checks and saves outlines with their history, in the caller's unit of work. Gives the number that had changed. */
export async function saveOutlines(
  { shapes, overlaps, revisions, loadGeometry, audit, clock, newId }: Dependencies,
  { actorId, map, action, field }: Save,
  wanted: readonly Change[],
): Promise<number> {
  const geometry = await loadGeometry();
  const changes = wanted
    .map((change) => ({ ...change, outline: change.outline && tidy(change.outline) }))
    .filter(({ shape, outline }) => !isSameOutline(shape.outline, outline));
  if (changes.length === 0) return 0;

  const issues = changes.flatMap(({ shape, outline, label }) => {
    const code = outline && faultIn(outline, map, geometry);
    return code ? { field, code, params: { name: label ?? shape.name ?? String(map.year), max: maximumCorners } } : [];
  });
  if (issues.length > 0) throw new InvalidInput(issues.slice(0, 100));

  const rows = changes.map(({ shape: { id, kind, name, version }, outline }): Stored => {
    const area = outline ? geometry.areaOf(outline) : 0;
    return { id, mapId: map.id, kind, name: kind === 'plot' ? null : name, outline, area, version };
  });
  await shapes.insertMany(rows.filter(({ version }) => version === 0).map((row) => ({ ...row, version: 1 })));
  await shapes.updateMany(rows.filter(({ version }) => version > 0));

  const [ids, all] = [rows.map(({ id }) => id), await shapes.onMap(map.id)];
  const found = overlapsOf(new Set(ids), all, geometry);
  const boundary = new Set(all.filter(({ kind }) => kind === 'boundary').map(({ id }) => id));
  if (found.some(({ shapeId, otherShapeId }) => boundary.has(shapeId) && boundary.has(otherShapeId))) {
    throw new InvalidInput([{ field, code: 'shape.boundariesOverlap' }]);
  }
  await overlaps.forget(ids);
  await overlaps.insertMany(found);

  const actionFor = (outline: Outline | null): Revision['action'] =>
    outline || action === 'restored' ? action : 'cleared';
  await revisions.insertMany(
    rows.map(({ id: shapeId, outline, area }) => ({
      id: newId(),
      shapeId,
      action: actionFor(outline),
      actorId,
      at: clock.now(),
      outline,
      area,
    })),
  );
  // A plot's history is part of its camp's, and a zone's of its map's.
  await audit.recordMany(
    changes.map(({ shape, outline }) => ({
      actorId,
      action: `shape.${actionFor(outline)}`,
      subjectId: shape.campId ?? map.id,
      facts: { kind: shape.kind, year: String(map.year) },
    })),
  );
  return changes.length;
}
