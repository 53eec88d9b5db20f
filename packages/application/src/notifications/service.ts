import { secondsAfter } from '@guildhall/domain/kernel';
import { markRead, resolve, wants } from '@guildhall/domain/notifications';
import { type NotificationsService, notificationQuery } from '../contracts/notifications.ts';
import { isActive } from '../contracts/people.ts';
import { allRows, byId, heedEndings, parse } from '../kernel/index.ts';
import { broadcastUseCases } from './broadcasts.ts';
import type { Dependencies } from './dependencies.ts';
import { notificationsEndings } from './endings.ts';
import { listOf } from './links.ts';
import { subscriptionUseCases } from './subscriptions.ts';

const keptForSeconds: number = 180 * 24 * 60 * 60;

export function createNotificationsService(dependencies: Dependencies): NotificationsService {
  const { notifications, preferences, mail, people, clock, newId, jobs, unitOfWork } = dependencies;

  const query = (personId: string, input: unknown) =>
    notifications.list({ ...parse(notificationQuery, input), personId });

  const subscriptions = subscriptionUseCases(dependencies);

  heedEndings(dependencies.events, notificationsEndings, undefined);
  jobs.every('notifications-sweep', 60, () =>
    notifications.purgeReadBefore(secondsAfter(clock.now(), -keptForSeconds)),
  );

  return {
    ...subscriptions,
    ...broadcastUseCases(dependencies),
    get: (id) => notifications.get(id),
    list: async (personId, input = {}) => query(personId, input),
    callsToAct: (personId, openExcept) =>
      notifications.list({ ...parse(notificationQuery, { order: 'asc', limit: 5 }), personId, openExcept }),
    countUnread: (personId) => notifications.countUnread(personId),
    dismiss: async (id) => void (await notifications.purge(id)),
    markRead: (id) => unitOfWork(async () => notifications.update(markRead(await notifications.get(id), clock.now()))),

    notify: ({ actorId, recipientIds, fallbackIds = [], kind, message, path, topic = null, inboxOnly }) =>
      unitOfWork(async () => {
        const reachable = async (ids: readonly string[]) => {
          const others = ids.filter((id) => id !== actorId);
          // Someone who is restricted could not decide a request.
          return (await people.getByIds(kind === 'requests' ? await people.available(others) : others)).filter(
            isActive,
          );
        };
        const first = await reachable(recipientIds);
        const recipients = first.length > 0 ? first : await reachable(fallbackIds);
        const common = {
          kind,
          message,
          path,
          topic,
          createdAt: clock.now(),
          readAt: null,
          resolvedAt: null,
          version: 1,
        };
        const choices = byId(await preferences.getByIds(recipients.map(({ id }) => id)));
        // A call to act cannot be muted.
        const readers = recipients.filter(({ id }) => topic !== null || wants(choices.get(id), kind, 'inbox'));
        await notifications.insertMany(readers.map(({ id }) => ({ ...common, id: newId(), personId: id })));
        if (inboxOnly) return;
        const listFor = await listOf(dependencies, kind);
        const letter = {
          subject: message,
          paragraphs: [message, { key: 'notification.mailChoiceHint' }],
          button: { label: 'notification.open', path },
        };
        await mail.queue(
          recipients
            .filter(({ id }) => wants(choices.get(id), kind, 'mail'))
            .map((to) => ({ ...letter, to, list: listFor(to.id) })),
        );
      }),

    resolve: (topic, personId) =>
      unitOfWork(async () => {
        const open = (await notifications.unresolved(topic)).filter((each) => !personId || each.personId === personId);
        await notifications.updateMany(open.map((each) => resolve(each, clock.now())));
      }),

    markAllRead: (personId) =>
      unitOfWork(async () => {
        const unread = await allRows((paging) => query(personId, { ...paging, unread: true }));
        await notifications.updateMany(unread.map((each) => markRead(each, clock.now())));
      }),

    exportPersonalData: async (personId) => ({
      ...(await subscriptions.getMailChoice(personId)),
      subscriptions: await subscriptions.getSubscriptions(personId),
      inbox: await allRows((paging) => query(personId, paging)),
    }),

    async erasePersonalData({ personId, terms }) {
      await notifications.purgeOfPerson(personId);
      await notifications.mask(terms);
      if (await preferences.find(personId)) await preferences.purge(personId);
    },
  };
}
