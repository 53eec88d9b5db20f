import { type Id, type Instant, secondsAfter } from '../kernel/index.ts';

/** Why a mail server refuses the site itself, whatever the message. `policy` is any other rule of the server's. */
export const faultReasons = ['quota', 'sender', 'relay', 'authentication', 'policy'] as const;
export type FaultReason = (typeof faultReasons)[number];

/** What has paused the outbox. One message is tried from time to time, to see whether it is over. */
export interface Fault {
  readonly reason: FaultReason;
  /** The message that met it first, and has the server's own words. */
  readonly messageId: Id;
  readonly since: Instant;
  readonly tries: number;
  readonly nextTryAt: Instant;
}

export function beginFault(reason: FaultReason, messageId: Id, now: Instant): Fault {
  return scheduleTry({ reason, messageId, since: now, tries: 0, nextTryAt: now }, now);
}

/** After a minute, then three times as long each time, up to an hour. It never gives up. */
export function scheduleTry(fault: Fault, now: Instant): Fault {
  return { ...fault, tries: fault.tries + 1, nextTryAt: secondsAfter(now, Math.min(60 * 3 ** fault.tries, 60 * 60)) };
}
