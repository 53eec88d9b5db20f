import type { Id, Phrase } from '@guildhall/domain/kernel';
import { type NotificationKind, notificationKinds } from '@guildhall/domain/notifications';
import { z } from 'zod';
import { type ActorId, field, type HoldsPersonalData, listQuery, type Page } from '../kernel/index.ts';

export { canMute } from '@guildhall/domain/notifications';

export interface Announcement {
  /** Whoever caused it, who is not told of their own act. */
  readonly actorId: ActorId;
  readonly recipientIds: readonly Id[];
  /** Who is told instead, if none of the recipients can be. */
  readonly fallbackIds?: readonly Id[];
  readonly kind: NotificationKind;
  /** One sentence. It is also the subject of the mail. */
  readonly message: Phrase;
  /** Where on the site to read more, or act. */
  readonly path: string;
  /** For a call to act: a name such as `joinRequest:<id>` to `resolve` it by. */
  readonly topic?: string;
  /** Set by a caller that mails a letter of its own, so that nobody gets two. */
  readonly inboxOnly?: boolean;
}

export const notification = z.object({
  id: field.id,
  personId: field.id,
  kind: z.enum(notificationKinds),
  message: field.phrase,
  path: z.string(),
  createdAt: field.instant,
  readAt: field.instant.nullable(),
  resolvedAt: field.instant.nullable(),
});
export type Notification = z.output<typeof notification>;

/** `search` looks in the titles and names that a notification quotes. */
export const notificationQuery = listQuery(['createdAt'], 'desc').extend({
  kind: z.enum(notificationKinds).optional(),
  unread: z.boolean().optional(),
});

export const mailChoice = z.strictObject({ byMail: z.array(z.enum(notificationKinds)).max(50) });

export const subscriptions = mailChoice.extend({
  inInbox: mailChoice.shape.byMail.describe('Requests always reach the inbox.'),
});
export type Subscriptions = z.output<typeof subscriptions>;

/** Something for many people to read. Its mail is bulk mail, with a way to unsubscribe. */
export interface Broadcast {
  readonly recipientIds: readonly Id[];
  readonly kind: NotificationKind;
  /** The line in the inbox, and the subject of the mail. */
  message(recipient: { readonly name: string }): Phrase;
  readonly path: string;
  /** Text that its maker supplies when each mail leaves, by answering `bodiesWanted`. */
  readonly body?: { readonly maker: string; readonly reference: string };
  readonly paragraphs?: readonly Phrase[];
  readonly replyToId?: Id;
}

/** `unreachable` has no address, and `suppressed` has one that bounces. */
export const reaches = ['reachable', 'optedOut', 'unreachable', 'suppressed'] as const;

/** How something of one kind gets to one person. */
export interface Reach {
  readonly personId: Id;
  readonly name: string;
  readonly byMail: (typeof reaches)[number];
  readonly inInbox: boolean;
}

export interface NotificationsService extends HoldsPersonalData {
  /** Joins the caller's unit of work. Each active recipient gets an item, and mail unless they chose not to. */
  notify(announcement: Announcement): Promise<void>;
  /** Marks a call to act as dealt with, for all its recipients or for one. */
  resolve(topic: string, personId?: Id): Promise<void>;
  get(id: Id): Promise<Notification>;
  list(personId: Id, query?: z.input<typeof notificationQuery>): Promise<Page<Notification>>;
  /** The oldest few that are not dealt with, but for those whose topic starts with one of `except`. */
  callsToAct(personId: Id, except: readonly string[]): Promise<Page<Notification>>;
  countUnread(personId: Id): Promise<number>;
  markRead(id: Id): Promise<Notification>;
  markAllRead(personId: Id): Promise<void>;
  dismiss(id: Id): Promise<void>;
  /** What `broadcast` would do. Those who are not active are left out. */
  reach(personIds: readonly Id[], kind: NotificationKind): Promise<readonly Reach[]>;
  /** Joins the caller's unit of work. */
  broadcast(broadcast: Broadcast): Promise<readonly (Reach & { readonly messageId: Id | null })[]>;
  getSubscriptions(personId: Id): Promise<Subscriptions>;
  /** Each difference goes into the person's history. */
  setSubscriptions(personId: Id, choice: z.input<typeof subscriptions>): Promise<Subscriptions>;
  /** A page that needs no sign-in, and never expires. */
  unsubscribePath(personId: Id, kind: NotificationKind): Promise<string>;
  /** Throws `NotFound` unless the token is one of ours. */
  readUnsubscribe(token: string): Promise<{ readonly kind: NotificationKind; readonly subscribed: boolean }>;
  unsubscribe(token: string, way: 'link' | 'oneClick'): Promise<void>;
  /** These two know nothing of the inbox, or of the kinds that are sent to many. */
  getMailChoice(personId: Id): Promise<z.output<typeof mailChoice>>;
  setMailChoice(personId: Id, choice: z.input<typeof mailChoice>): Promise<z.output<typeof mailChoice>>;
}
