import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';

export const seasonStates = ['pending', 'active', 'full', 'rejected', 'withdrawn'] as const;
export type SeasonState = (typeof seasonStates)[number];

/** A camp's part in one year. */
export interface Season extends Versioned {
  readonly id: Id;
  readonly campId: Id;
  readonly year: number;
  readonly state: SeasonState;
  /** How many people the camp expects. */
  readonly size: number | null;
  /** What it asks of the organisers: space, power, neighbours. */
  readonly needs: string | null;
  /** Why it was rejected, while it is. */
  readonly reason: string | null;
  readonly createdAt: Instant;
}

const moves = {
  approve: { from: ['pending'], to: 'active' },
  reject: { from: ['pending'], to: 'rejected' },
  fill: { from: ['active'], to: 'full' },
  reopen: { from: ['full'], to: 'active' },
  withdraw: { from: ['pending', 'active', 'full'], to: 'withdrawn' },
  resubmit: { from: ['rejected', 'withdrawn'], to: 'pending' },
} as const satisfies Record<string, { from: readonly SeasonState[]; to: SeasonState }>;
export type Move = keyof typeof moves;

export function allows({ state }: Pick<Season, 'state'>, name: Move): boolean {
  return moves[name].from.some((from) => from === state);
}

export function move(season: Season, name: Move, reason: string | null): Season {
  if (!allows(season, name)) throw new RuleViolation('camp.wrongState', { params: { state: season.state } });
  return { ...season, state: moves[name].to, reason };
}

/** The years for which a camp may apply, unless the settings name others: this one and the next. */
export const openYears = (thisYear: number): readonly number[] => [thisYear, thisYear + 1];

export function expectOpenYear(year: number, thisYear: number, open: readonly number[] = openYears(thisYear)): void {
  if (!open.includes(year)) throw new RuleViolation('camp.yearNotOpen', { field: 'year' });
}

/** A full camp is still taking part. */
export const isApproved = ({ state }: Pick<Season, 'state'>): boolean => state === 'active' || state === 'full';

/** Whether the season puts its camp in the public directory, which shows one year if that is named. */
export function isListed(
  season: Pick<Season, 'state' | 'year'>,
  thisYear: number,
  publicYear: number | null = null,
): boolean {
  return isApproved(season) && (publicYear === null ? season.year >= thisYear : season.year === publicYear);
}

/** A camp that took part in an earlier year needs no review, unless it has been rejected since. */
export function renewsUnreviewed(seasons: readonly Season[], year: number): boolean {
  const decided = seasons.filter((season) => season.year < year && (isApproved(season) || season.state === 'rejected'));
  const [latest] = decided.sort((a, b) => b.year - a.year);
  return latest !== undefined && isApproved(latest);
}
