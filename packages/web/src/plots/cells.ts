import type { Shape, SiteMap } from '@guildhall/application/contracts/plots';
import type { Id } from '@guildhall/domain/kernel';
import { isReady } from '@guildhall/domain/plots';
import type { Cell, Maybe, Reader } from '../kernel/index.ts';

export const mapPath = (id: Id): string => `/camp-maps/${id}`;
export const settingsPath = (id: Id): string => `${mapPath(id)}/settings`;
export const shapePath = (id: Id): string => `/map-shapes/${id}`;

export const mapTitle = ({ t }: Reader, { year }: SiteMap): string => t('siteMap.named', { year: String(year) });

export const nameOf = ({ t }: Reader, { name, kind }: Pick<Shape, 'name' | 'kind'>): string =>
  name ?? t(`shape.kind.${kind}`);

export const areaText = ({ number }: Reader, area: number): string => `${number(Math.max(1, Math.round(area)))} m²`;

export const areaCell = (reader: Reader, { outline, area }: Pick<Shape, 'outline' | 'area'>): Cell =>
  outline ? { text: areaText(reader, area) } : { text: reader.t('shape.standing.unplaced'), muted: true };

export function warningsOf(reader: Reader, { overlaps, outside }: Shape): string[] {
  const { t } = reader;
  return [
    ...overlaps.map(({ name, area }) => t('shape.overlaps', { name: name ?? '', area: areaText(reader, area) })),
    ...(outside > 0 ? [t('shape.outside', { area: areaText(reader, outside) })] : []),
  ];
}

export const warningCells = ({ t }: Reader, { overlaps, outside }: Shape): Maybe<Cell>[] => [
  overlaps.length > 0 && { text: t('shape.overlapBadge'), badge: 'red' },
  outside > 0 && { text: t('shape.outsideBadge'), badge: 'red' },
];

export const zonesCell = ({ list }: Reader, { zones }: Shape): Maybe<Cell> =>
  zones.length > 0 && { text: list([...new Set(zones.flatMap(({ name }) => name ?? []))]), muted: true };

export function placementCell({ t }: Reader, map: SiteMap): Cell {
  if (!isReady(map)) return { text: t('siteMap.isOff'), badge: 'yellow' };
  return map.placementOpen
    ? { text: t('siteMap.isOpen'), badge: 'green' }
    : { text: t('siteMap.isClosed'), badge: 'secondary' };
}

export function datesText({ t, date }: Reader, { opensOn, closesOn }: SiteMap): string | undefined {
  const parts = [
    opensOn && t('siteMap.plannedFrom', { date: date(opensOn) }),
    closesOn && t('siteMap.plannedUntil', { date: date(closesOn) }),
  ];
  return parts.filter(Boolean).join(' ') || undefined;
}
