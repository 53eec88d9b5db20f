import type { Id, Versioned } from '../kernel/index.ts';
import type { NotificationKind } from './notification.ts';

export const channels = ['mail', 'inbox'] as const;
export type Channel = (typeof channels)[number];

export interface Preferences extends Versioned {
  /** The person's. */
  readonly id: Id;
  /** Kept this way round, so that a new kind reaches everyone until they say otherwise. */
  readonly notByMail: readonly NotificationKind[];
  readonly notInInbox?: readonly NotificationKind[];
  /** Marketing is the exception: it comes only where it was asked for. */
  readonly marketingBy?: readonly Channel[];
}

/** Others wait on a request, so it always reaches the inbox. */
export const canMute = (kind: NotificationKind, channel: Channel): boolean => kind !== 'requests' || channel === 'mail';

export function wants(preferences: Preferences | undefined, kind: NotificationKind, channel: Channel): boolean {
  if (kind === 'marketing') return preferences?.marketingBy?.includes(channel) ?? false;
  return !(channel === 'mail' ? preferences?.notByMail : preferences?.notInInbox)?.includes(kind);
}

function toggled<Item>(items: readonly Item[] | undefined, item: Item, isIn: boolean): Item[] {
  return [...(items ?? []).filter((each) => each !== item), ...(isIn ? [item] : [])];
}

export function choose(preferences: Preferences, kind: NotificationKind, channel: Channel, on: boolean): Preferences {
  if (!canMute(kind, channel)) return preferences;
  if (kind === 'marketing') return { ...preferences, marketingBy: toggled(preferences.marketingBy, channel, on) };
  const list = channel === 'mail' ? 'notByMail' : 'notInInbox';
  return { ...preferences, [list]: toggled(preferences[list], kind, !on) };
}
