import { type Id, type Instant, secondsAfter } from '../kernel/index.ts';

/** An address from which mail has come back. */
export interface Bounce {
  readonly id: Id;
  /** In lower case. */
  readonly address: string;
  readonly count: number;
  readonly lastError: string;
  readonly lastAt: Instant;
}

export const bouncesThatBlock = 3;
const rememberedSeconds: number = 365 * 24 * 60 * 60;

export const isBlocked = ({ count }: Pick<Bounce, 'count'>): boolean => count >= bouncesThatBlock;

/** After a year without one the count starts again, so that rare mishaps never add up to a block. */
export function countBounce(bounce: Bounce, error: string, now: Instant): Bounce {
  const isForgotten = !isBlocked(bounce) && secondsAfter(bounce.lastAt, rememberedSeconds) < now;
  return { ...bounce, count: isForgotten ? 1 : bounce.count + 1, lastError: error, lastAt: now };
}
