import { type Id, type Instant, type LocalDate, secondsAfter, type Versioned } from '../kernel/index.ts';
import type { Tier } from './application.ts';

export const termStates = ['running', 'replaced', 'lapsed'] as const;

/** A person has at most one running term. Approving a new application replaces it. */
export interface Term extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly tier: Tier;
  readonly startsAt: Instant;
  readonly lastDayOn: LocalDate;
  /** The end of the last day, in the organisation's zone. */
  readonly expiresAt: Instant;
  readonly state: (typeof termStates)[number];
  readonly reminded: boolean;
}

const reminderSeconds: number = 90 * 24 * 60 * 60;

/** By the clock, so a tier ends on time even if the job that records the lapse is late. */
export function isInForce(term: Term, now: Instant): boolean {
  return term.state === 'running' && now < term.expiresAt;
}

export function needsReminder(term: Term, now: Instant): boolean {
  return isInForce(term, now) && !term.reminded && secondsAfter(now, reminderSeconds) >= term.expiresAt;
}
