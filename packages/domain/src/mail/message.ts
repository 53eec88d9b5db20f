import { type Id, type Instant, type Phrase, RuleViolation, secondsAfter, type Versioned } from '../kernel/index.ts';

/**
 * `refused` is the mail server's final no. `failed` means that we gave up on a server that never answered well.
 * `bounced` was accepted and came back. `suppressed` and `optedOut` were not tried.
 */
export const messageStates = [
  'waiting',
  'sending',
  'sent',
  'refused',
  'failed',
  'discarded',
  'bounced',
  'suppressed',
  'optedOut',
] as const;

/** Where a message's button leads: a path on the site, or a secret link that its `maker` mints at the last moment. */
export type Button = { readonly label: string } & (
  | { readonly path: string }
  | { readonly maker: string; readonly reference: string }
);

export interface Content {
  readonly paragraphs: readonly Phrase[];
  readonly button?: Button;
  /** Text that its `maker` supplies at the last moment, so that the outbox need not hold a copy for each recipient. */
  readonly body?: { readonly maker: string; readonly reference: string };
  /** Whose address replies go to. */
  readonly replyToId?: Id;
  /** For mail that can be unsubscribed from: its category, and where to do so. */
  readonly list?: { readonly name: string; readonly path: string };
}

export interface Message extends Versioned {
  readonly id: Id;
  readonly personId: Id | null;
  readonly address: string;
  readonly language: string;
  readonly subject: Phrase;
  /** Dropped once it can no longer be needed. */
  readonly content: Content | null;
  readonly state: (typeof messageStates)[number];
  /** One of many. It leaves at the operator's rate, and never ahead of other mail. */
  readonly bulk?: boolean;
  readonly attempts: number;
  /** When it is next due. While it is being sent: when the sender is presumed dead. */
  readonly dueAt: Instant;
  readonly lastError: string | null;
  readonly createdAt: Instant;
}

const maximumAttempts = 15;
const leaseSeconds: number = 10 * 60;

export function isDue({ state, dueAt }: Message, now: Instant): boolean {
  return (state === 'waiting' || state === 'sending') && dueAt <= now;
}

/** Takes the message for one sender. Nobody else finds it due until the lease runs out. */
export function claim(message: Message, now: Instant): Message {
  return { ...message, state: 'sending', attempts: message.attempts + 1, dueAt: secondsAfter(now, leaseSeconds) };
}

export function markSent(message: Message): Message {
  return { ...message, state: 'sent', content: null, lastError: null };
}

export function withhold(message: Message, state: 'discarded' | 'suppressed' | 'optedOut'): Message {
  return { ...message, state, content: null };
}

export function markBounced(message: Message, error: string): Message {
  return { ...message, state: 'bounced', content: null, lastError: error };
}

/** Someone is waiting to sign in with it, so it is tried even at an address that is blocked. */
export function hasSecretLink({ content }: Pick<Message, 'content'>): boolean {
  return content?.button !== undefined && 'maker' in content.button;
}

export function markRefused(message: Message, error: string): Message {
  return { ...message, state: 'refused', lastError: error };
}

/** Waits 10 seconds, then three times as long each time up to 6 hours, and gives up after about two days. */
export function postpone(message: Message, error: string, now: Instant): Message {
  if (message.attempts >= maximumAttempts) return { ...message, state: 'failed', lastError: error };
  const seconds = Math.min(10 * 3 ** (message.attempts - 1), 6 * 60 * 60);
  return { ...message, state: 'waiting', lastError: error, dueAt: secondsAfter(now, seconds) };
}

/** The fault is ours and not the message's, so the attempt does not count against it. */
export function holdBack(message: Message, error: string, now: Instant): Message {
  return { ...message, state: 'waiting', attempts: message.attempts - 1, lastError: error, dueAt: now };
}

/**
 * The message paused the outbox, and then another went through. If that keeps happening the server dislikes this one
 * alone, so it waits longer each time and is at last given up on.
 */
export function suspect(message: Message, now: Instant): Message {
  const counted = { ...message, attempts: message.attempts + 1 };
  return message.attempts === 0 ? counted : postpone(counted, message.lastError ?? '', now);
}

export function isUnsent({ state }: Pick<Message, 'state'>): boolean {
  return state === 'waiting' || state === 'refused' || state === 'failed';
}

export function retry(message: Message, now: Instant): Message {
  if (!isUnsent(message)) throw new RuleViolation('mail.tooLate');
  return { ...message, state: 'waiting', attempts: 0, dueAt: now };
}

export function discard(message: Message): Message {
  if (!isUnsent(message)) throw new RuleViolation('mail.tooLate');
  return { ...message, state: 'discarded', content: null };
}
