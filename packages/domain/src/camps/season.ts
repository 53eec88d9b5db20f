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

/** The years for which a camp may apply: this one and the next. */
export const openYears = (thisYear: number): readonly number[] => [thisYear, thisYear + 1];

export function expectOpenYear(year: number, thisYear: number): void {
  if (!openYears(thisYear).includes(year)) throw new RuleViolation('camp.yearNotOpen', { field: 'year' });
}

/** Whether the season puts its camp in the public directory. A full camp is still taking part. */
export function isListed({ state, year }: Pick<Season, 'state' | 'year'>, thisYear: number): boolean {
  return (state === 'active' || state === 'full') && year >= thisYear;
}
