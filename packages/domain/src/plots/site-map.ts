import type { Id, Instant, LocalDate, Versioned } from '../kernel/index.ts';
import { type Frame, middleTile } from './frame.ts';

export const tileOutcomes = ['ok', 'unreachable', 'redirected', 'refused', 'notPicture'] as const;

export interface TileAnswer {
  readonly outcome: (typeof tileOutcomes)[number];
  /** The HTTP status, if there was an answer. */
  readonly status: number | null;
}

/** One year's map. */
export interface SiteMap extends Frame, Versioned {
  readonly id: Id;
  readonly year: number;
  readonly tileUrl: string | null;
  readonly attribution: string | null;
  readonly maxZoom: number;
  readonly lastTest: (TileAnswer & { readonly at: Instant }) | null;
  /** The site plan's height over its width, if there is one. */
  readonly planRatio: number | null;
  /** The one thing that decides whether leads may draw. */
  readonly placementOpen: boolean;
  /** What leads are told. They switch nothing. */
  readonly opensOn: LocalDate | null;
  readonly closesOn: LocalDate | null;
  /** The planning team. */
  readonly teamId: Id | null;
}

/** A map is off until it has something to draw on. */
export const isReady = ({ tileUrl, planRatio }: SiteMap): boolean => tileUrl !== null || planRatio !== null;

export function middleTileUrl(map: SiteMap, tileUrl: string): string {
  const tile = middleTile(map, map.maxZoom);
  return tileUrl.replace(/\{([xyz])\}/g, (_, name: keyof typeof tile) => String(tile[name]));
}

/** Whether the switch says one thing and the advertised dates another. */
export function belies({ placementOpen, opensOn, closesOn }: SiteMap, today: LocalDate): boolean {
  const isOutside = (opensOn !== null && today < opensOn) || (closesOn !== null && today > closesOn);
  return placementOpen ? isOutside : opensOn !== null && !isOutside;
}
