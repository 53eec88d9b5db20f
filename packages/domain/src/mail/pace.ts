import { type Instant, secondsAfter } from '../kernel/index.ts';

/** How fast bulk mail leaves, over all instances. */
export interface Pace {
  readonly id: string;
  /** When the rate allows the next message. */
  readonly nextAt: Instant;
  /** Set while a batch is on its way. After this moment its sender is presumed dead. */
  readonly busyUntil: Instant | null;
}

/** A crash can repeat no more than this many messages. */
const batchSize = 10;
const busySeconds = 90;
/** A job starts a little late, and may catch up by this much. */
const slackSeconds = 3;

function startOf({ nextAt }: Pace, now: Instant): Instant {
  const earliest = secondsAfter(now, -slackSeconds);
  return nextAt > earliest ? nextAt : earliest;
}

/** How many messages may leave now. */
export function allowance(pace: Pace, perHour: number | undefined, now: Instant): number {
  if (pace.busyUntil !== null && pace.busyUntil > now) return 0;
  if (perHour === undefined) return batchSize;
  const hours = (Date.parse(now) - Date.parse(startOf(pace, now))) / 3_600_000;
  return hours < 0 ? 0 : Math.min(batchSize, Math.floor(hours * perHour) + 1);
}

export function spend(pace: Pace, count: number, perHour: number | undefined, now: Instant): Pace {
  const nextAt = perHour === undefined ? now : secondsAfter(startOf(pace, now), (count * 3600) / perHour);
  return { ...pace, nextAt, busyUntil: count > 0 ? secondsAfter(now, busySeconds) : null };
}
