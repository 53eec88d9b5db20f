import { hasWarning, type Shape, type SiteMap } from '@guildhall/application/contracts/plots';
import { type Box, boxAround, type Point, ringsOf, toDegrees, toMetres } from '@guildhall/domain/plots';
import { type Reader, type View, view } from '../kernel/index.ts';
import { areaText, mapPath, mapTitle, nameOf, shapePath } from './cells.ts';

interface Figure {
  readonly look: string;
  readonly href: string;
  readonly path: string;
  readonly title: string;
  readonly label: { readonly text: string; readonly x: number; readonly y: number; readonly size: number } | undefined;
}

interface PictureModel {
  readonly title: string;
  readonly viewBox: string;
  readonly plan: (Record<'x' | 'y' | 'width' | 'height', number> & { readonly url: string }) | undefined;
  readonly figures: readonly Figure[];
  readonly span: string;
  readonly attribution: string | null;
  /** What the script needs to make a moving map of the picture, as JSON. */
  readonly setting: string;
  readonly draws: boolean;
}

const pictureView = view<PictureModel>('plots/picture');

const layers = { boundary: 0, zone: 1, plot: 2 };
const centimetres = (metres: number): number => Math.round(metres * 100) / 100;

/** Leaflet puts latitude first. */
const cornersOf = (map: SiteMap, [left, top, right, bottom]: Box): number[][] =>
  [toDegrees(map, [left, top]), toDegrees(map, [right, bottom])].map((point) => point.toReversed());

function labelOf(text: string, kind: Shape['kind'], [left, top, right, bottom]: Box, span: number): Figure['label'] {
  if (kind === 'boundary') return undefined;
  const size = Math.min(span / 45, (right - left) / (0.68 * text.length), (bottom - top) / 2);
  const y = kind === 'zone' ? top + size : (top + bottom) / 2;
  return { text, x: centimetres((left + right) / 2), y: centimetres(y), size: centimetres(size) };
}

interface Focus {
  readonly chosen?: Shape;
  readonly draws?: boolean;
}

/** The map as an SVG, measured in metres. With JavaScript the same picture is laid over the tiles, and can be moved. */
export function picture(
  reader: Reader,
  map: SiteMap,
  shapes: readonly Shape[],
  { chosen, draws = false }: Focus = {},
): View {
  const drawn = shapes
    .map((shape) => (shape.id === chosen?.id ? chosen : shape))
    .toSorted((a, b) => layers[a.kind] - layers[b.kind])
    .flatMap((shape) => {
      const rings = shape.outline && ringsOf(shape.outline).map((ring) => ring.map((point) => toMetres(map, point)));
      return rings ? { shape, rings, box: boxAround(rings.flat()) } : [];
    });
  const [across, down] = [map.width / 2, (map.width * (map.planRatio ?? 2 / 3)) / 2];
  const frame: Box = [-across, -down, across, down];
  const ends = ([left, top, right, bottom]: Box): Point[] => [
    [left, top],
    [right, bottom],
  ];
  const whole = boxAround([frame, ...drawn.map(({ box }) => box)].flatMap(ends));
  const [left, top, right, bottom] = whole;
  const focus = drawn.find(({ shape }) => shape === chosen)?.box;

  return pictureView({
    title: mapTitle(reader, map),
    viewBox: [left, top, right - left, bottom - top].map(centimetres).join(' '),
    plan:
      map.planRatio === null
        ? undefined
        : {
            url: `${mapPath(map.id)}/plan`,
            x: -across,
            y: centimetres(-down),
            width: map.width,
            height: centimetres(2 * down),
          },
    figures: drawn.map(({ shape, rings, box }) => ({
      look: [`map-${shape.kind}`, hasWarning(shape) && 'is-warned', shape === chosen && 'is-chosen']
        .filter(Boolean)
        .join(' '),
      href: shapePath(shape.id),
      path: rings.map((ring) => `M${ring.map((point) => point.map(centimetres).join(' ')).join('L')}Z`).join(''),
      title: `${nameOf(reader, shape)}, ${areaText(reader, shape.area)}`,
      label: labelOf(nameOf(reader, shape), shape.kind, box, right - left),
    })),
    span: reader.t('siteMap.span', { metres: Math.round(right - left) }),
    attribution: map.attribution,
    setting: JSON.stringify({
      bounds: cornersOf(map, whole),
      plan: map.planRatio !== null && cornersOf(map, frame),
      focus: focus && cornersOf(map, focus),
      tiles: map.tileUrl && { url: map.tileUrl, maxZoom: map.maxZoom },
      outline: draws && chosen?.outline,
      neighbours: draws ? drawn.filter(({ shape }) => shape !== chosen).map(({ shape }) => shape.outline) : [],
    }),
    draws,
  });
}

export const tileOriginOf = ({ tileUrl }: SiteMap): string | undefined =>
  tileUrl ? new URL(tileUrl).origin : undefined;
