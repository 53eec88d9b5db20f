import type { Id } from '../kernel/index.ts';

/** What became of one person's mail. Until the mailing is sent, those who would get it are `reachable`. */
export const outcomes = [
  'reachable',
  'waiting',
  'sent',
  'optedOut',
  'unreachable',
  'suppressed',
  'refused',
  'bounced',
  'failed',
  'discarded',
] as const;
export type Outcome = (typeof outcomes)[number];

export interface Delivery {
  readonly id: Id;
  readonly mailingId: Id;
  readonly personId: Id;
  /** By name, as of the sending. */
  readonly position: number;
  readonly outcome: Outcome;
  readonly inInbox: boolean;
  /** The message in the outbox, if one was queued. */
  readonly letterId: Id | null;
}
