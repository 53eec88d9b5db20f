import type { Id, Instant, Phrase, Versioned } from '../kernel/index.ts';

/** What the site tells one person about their own affairs. */
export const noticeKinds = ['tasks', 'requests', 'decisions', 'membership', 'shifts', 'orders', 'feedback'] as const;

/** What is sent to many. */
export const broadcastKinds = ['messages', 'news', 'calendar', 'marketing'] as const;

/** The categories that a person chooses between. */
export const notificationKinds: readonly [...typeof noticeKinds, ...typeof broadcastKinds] = [
  ...noticeKinds,
  ...broadcastKinds,
];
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

export function markRead(notification: Notification, now: Instant): Notification {
  return { ...notification, readAt: notification.readAt ?? now };
}

/** What needs nobody any more does not count as unread either. */
export function resolve(notification: Notification, now: Instant): Notification {
  return { ...markRead(notification, now), resolvedAt: now };
}
