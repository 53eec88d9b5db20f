import { type Id, type Instant, secondsAfter, type Versioned } from '../kernel/index.ts';

/** An address that is told of changes. */
export interface Webhook extends Versioned {
  readonly id: Id;
  readonly url: string;
  readonly kinds: readonly string[];
  readonly sealedSecret: string;
  /** Its events wait meanwhile. */
  readonly paused: boolean;
  /** Nothing is sent before this, so that a receiver that is down does not hold up other background work. */
  readonly restsUntil: Instant | null;
  readonly createdAt: Instant;
}

export function isListening({ paused, restsUntil }: Webhook, now: Instant): boolean {
  return !paused && (restsUntil === null || restsUntil <= now);
}

export function rest(webhook: Webhook, now: Instant): Webhook {
  return { ...webhook, restsUntil: secondsAfter(now, 55) };
}
