import { type Id, InvalidInput, type Issue } from '@guildhall/domain/kernel';
import { isSameOutline, type Outline, type ShapeKind, shapeKinds, tidy } from '@guildhall/domain/plots';
import { type Shape, zoneName } from '../contracts/plots.ts';
import { fold } from '../kernel/index.ts';
import type { Feature } from './features.ts';
import type { Change } from './saving.ts';

interface Piece {
  readonly kind: ShapeKind;
  readonly name: string | null;
  readonly outline: Outline;
  readonly label: string;
}

/** The shapes that a file replaces together: the whole boundary, or the zones of one name. */
const groupOf = ({ kind, name }: Pick<Shape, 'kind' | 'name'>): string =>
  kind === 'zone' ? `zone ${fold(name ?? '')}` : kind;

/** Pieces that have not moved keep their shapes. The rest take the shapes left over, or new ones. */
function replacing(existing: readonly Shape[], pieces: readonly Piece[], newId: () => Id): Change[] {
  const spare = [...existing];
  const take = (index: number): Shape | undefined => (index < 0 ? undefined : spare.splice(index, 1)[0]);
  const kept = pieces.map(({ outline }) => take(spare.findIndex((shape) => isSameOutline(shape.outline, outline))));
  const changes = pieces.map(({ kind, name, outline, label }, index) => ({
    shape: kept[index] ?? take(0) ?? { id: newId(), kind, name, campId: null, outline: null, version: 0 },
    outline,
    label,
  }));
  return [...changes, ...spare.filter(({ outline }) => outline).map((shape) => ({ shape, outline: null }))];
}

/** Says what each feature with a polygon does to a map. Throws `InvalidInput` on `file` for any that fits nothing. */
export function changesFor(
  features: readonly Feature[],
  present: readonly Shape[],
  { usualKind, newId }: { readonly usualKind: ShapeKind | undefined; readonly newId: () => Id },
): Change[] {
  const plots = present.filter(({ kind }) => kind === 'plot');
  const [byCamp, byName] = [
    new Map(plots.map((plot) => [plot.campId, plot])),
    new Map(plots.map((plot) => [fold(plot.name ?? '').replace(/\s+/g, ' '), plot])),
  ];
  const [placed, groups] = [new Map<Id, Change>(), new Map<string, Piece[]>()];

  function place({ label, properties, outlines }: Feature): string | undefined {
    const kind = shapeKinds.find((each) => each === properties.get('kind')?.toLowerCase()) ?? usualKind;
    if (!kind) return 'geoJson.noKind';
    const [pieces, name = null] = [outlines.map(tidy), properties.get('name')];

    const exported = present.find(({ id }) => id === properties.get('id'));
    const isOld = exported && Number(properties.get('version')) < exported.version;
    if (isOld && !isSameOutline(exported.outline, pieces[0] ?? null)) return 'geoJson.stale';

    if (kind !== 'plot') {
      if (name === null ? kind === 'zone' : !zoneName.safeParse({ name }).success) return 'geoJson.noName';
      const group = groupOf({ kind, name });
      groups.set(group, [...(groups.get(group) ?? []), ...pieces.map((outline) => ({ kind, name, outline, label }))]);
      return undefined;
    }
    const shape = byCamp.get(properties.get('campid') ?? '') ?? byName.get(fold(properties.get('camp') ?? name ?? ''));
    if (!shape) return 'geoJson.noCamp';
    if (pieces.length > 1 || placed.has(shape.id)) return 'geoJson.secondPlot';
    placed.set(shape.id, { shape, outline: pieces[0] ?? null, label });
    return undefined;
  }

  const issues = features.flatMap((feature): Issue[] => {
    const code = place(feature);
    return code ? [{ field: 'file', code, params: { name: feature.label } }] : [];
  });
  if (issues.length > 0) throw new InvalidInput(issues.slice(0, 100));
  const inGroup = (group: string): Shape[] => present.filter((shape) => groupOf(shape) === group);
  return [...placed.values(), ...[...groups].flatMap(([group, pieces]) => replacing(inGroup(group), pieces, newId))];
}
