import { type Id, type Instant, secondsAfter, type Versioned } from '../kernel/index.ts';

export const deliveryStates = ['waiting', 'delivered', 'failed'] as const;

/** Why there was no answer. */
export const silences = ['unreachable', 'timeout', 'privateAddress', 'noSecret'] as const;

export type Answer = { readonly status: number } | { readonly silence: (typeof silences)[number] };

/** One event, for one webhook. */
export interface Delivery extends Versioned {
  readonly id: Id;
  readonly webhookId: Id;
  /** The kind of record and what happened to it: `task.created`. */
  readonly type: string;
  readonly recordId: string;
  readonly occurredAt: Instant;
  readonly state: (typeof deliveryStates)[number];
  readonly attempts: number;
  /** While it is being sent: when the sender is presumed dead. */
  readonly dueAt: Instant;
  readonly answer: Answer | null;
}

const [minute, hour] = [60, 60 * 60];
const pauses: readonly number[] = [
  5,
  5 * minute,
  30 * minute,
  2 * hour,
  5 * hour,
  10 * hour,
  14 * hour,
  20 * hour,
  24 * hour,
];

export function announce(event: Pick<Delivery, 'id' | 'webhookId' | 'type' | 'recordId' | 'occurredAt'>): Delivery {
  return { ...event, state: 'waiting', attempts: 0, dueAt: event.occurredAt, answer: null, version: 1 };
}

/** Takes it for one sender. Nobody else finds it due until the lease runs out. */
export function claim(delivery: Delivery, now: Instant): Delivery {
  return { ...delivery, attempts: delivery.attempts + 1, dueAt: secondsAfter(now, 2 * minute) };
}

export const isAccepted = (answer: Answer): boolean =>
  'status' in answer && answer.status >= 200 && answer.status < 300;

/** The receiver asks for no more. */
export const isGone = (answer: Answer): boolean => 'status' in answer && answer.status === 410;

export function settle(delivery: Delivery, answer: Answer, now: Instant): Delivery {
  if (isAccepted(answer)) return { ...delivery, state: 'delivered', answer, dueAt: now };
  const pause = pauses[delivery.attempts - 1];
  return pause === undefined
    ? { ...delivery, state: 'failed', answer, dueAt: now }
    : { ...delivery, answer, dueAt: secondsAfter(now, pause) };
}
