import { type Id, type Instant, secondsAfter } from '../kernel/index.ts';
import { mayPass, type Problem } from './problem.ts';

export interface Tries {
  readonly attempts: number;
  /** Null once it is given up on. */
  readonly dueAt: Instant | null;
}

/** Says that a resource's members have changed, and not how. That is read when it is delivered. */
export interface OutboxEntry extends Tries {
  /** The resource's. */
  readonly id: Id;
  /** New with each change, so that a delivery does not settle a change that came while it ran. */
  readonly mark: string;
}

const retries = 10;

export const isDue = ({ dueAt }: Tries, now: Instant): boolean => dueAt !== null && dueAt <= now;

/** Waits a minute, and twice as long each time, which is 17 hours in all. */
export function afterFailure<Work extends Tries>(work: Work, problem: Problem, now: Instant): Work {
  const isFinal = !mayPass(problem) || work.attempts >= retries;
  return { ...work, attempts: work.attempts + 1, dueAt: isFinal ? null : secondsAfter(now, 60 * 2 ** work.attempts) };
}
