import type { Id, Instant } from '../kernel/index.ts';

/** What someone wrote to a camp through its contact form. */
export interface Enquiry {
  readonly id: Id;
  readonly campId: Id;
  readonly senderId: Id;
  readonly text: string;
  readonly showsAddress: boolean;
  readonly sentAt: Instant;
}

const pauseSeconds = 10 * 60;

/** How long the sender of `last` must still wait before writing to that camp again. */
export function secondsToWait(last: Enquiry | undefined, now: Instant): number {
  return last ? Math.max(0, Math.ceil(pauseSeconds - (Date.parse(now) - Date.parse(last.sentAt)) / 1000)) : 0;
}
