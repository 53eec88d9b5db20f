import type { Id, Instant, Phrase, Versioned } from '../kernel/index.ts';

/** What a person chooses between when they say which notifications also come by mail. */
export const notificationKinds = [
  'tasks',
  'requests',
  'decisions',
  'membership',
  'shifts',
  'orders',
  'feedback',
] as const;
export type NotificationKind = (typeof notificationKinds)[number];

export interface Notification extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly kind: NotificationKind;
  readonly message: Phrase;
  readonly path: string;
  /** Shared by the copies of one call to act, so that one person's acting resolves them all. */
  readonly topic: string | null;
  readonly createdAt: Instant;
  readonly readAt: Instant | null;
  readonly resolvedAt: Instant | null;
}

export interface Preferences extends Versioned {
  /** The person's. */
  readonly id: Id;
  /** Kept this way round, so that a new kind reaches everyone until they say otherwise. */
  readonly notByMail: readonly NotificationKind[];
}

export function markRead(notification: Notification, now: Instant): Notification {
  return { ...notification, readAt: notification.readAt ?? now };
}

/** What needs nobody any more does not count as unread either. */
export function resolve(notification: Notification, now: Instant): Notification {
  return { ...markRead(notification, now), resolvedAt: now };
}
