import type { Preferences } from '@guildhall/domain/notifications';
import { handOver, type MergePart } from '../kernel/index.ts';
import type { NotificationsPorts } from './ports.ts';

const either = <Item>(own: readonly Item[] = [], other: readonly Item[] = []): Item[] => [
  ...new Set([...own, ...other]),
];

/** An opt-out on either record wins, so marketing goes on only where both asked for it. */
const strictest = (own: Preferences, other: Preferences): Preferences => ({
  ...own,
  notByMail: either(own.notByMail, other.notByMail),
  notInInbox: either(own.notInInbox, other.notInInbox),
  marketingBy: (own.marketingBy ?? []).filter((channel) => other.marketingBy?.includes(channel)),
});

export const notificationsMerge = ({ notifications, preferences }: NotificationsPorts): MergePart => ({
  async move(merge) {
    await handOver(merge, notifications, 'personId');
    if (!(await preferences.find(merge.duplicateId))) return;
    const [own, other] = [await preferences.find(merge.survivorId), await preferences.purge(merge.duplicateId)];
    await preferences.upsert(own ? strictest(own, other) : { ...other, id: merge.survivorId });
  },
});
