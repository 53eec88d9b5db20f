import { secondsAfter } from '@guildhall/domain/kernel';
import { markRead, notificationKinds, resolve } from '@guildhall/domain/notifications';
import type { AuditService } from '../contracts/audit.ts';
import type { MailService } from '../contracts/mail.ts';
import { mailChoice, type NotificationsService, notificationQuery } from '../contracts/notifications.ts';
import { isActive, type PeopleService } from '../contracts/people.ts';
import { allRows, byId, heedEndings, type Kernel, parse } from '../kernel/index.ts';
import { notificationsEndings } from './endings.ts';
import type { NotificationsPorts } from './ports.ts';

interface Dependencies extends Kernel, NotificationsPorts {
  readonly audit: AuditService;
  readonly mail: MailService;
  readonly people: PeopleService;
}

const keptForSeconds: number = 180 * 24 * 60 * 60;

export function createNotificationsService(dependencies: Dependencies): NotificationsService {
  const { notifications, preferences, audit, mail, people, clock, newId, jobs, unitOfWork } = dependencies;

  const query = (personId: string, input: unknown) =>
    notifications.list({ ...parse(notificationQuery, input), personId });

  const getMailChoice: NotificationsService['getMailChoice'] = async (personId) => {
    const { notByMail = [] } = (await preferences.find(personId)) ?? {};
    return { byMail: notificationKinds.filter((kind) => !notByMail.includes(kind)) };
  };

  heedEndings(dependencies.events, notificationsEndings, undefined);
  jobs.every('notifications-sweep', 60, () =>
    notifications.purgeReadBefore(secondsAfter(clock.now(), -keptForSeconds)),
  );

  return {
    getMailChoice,
    get: (id) => notifications.get(id),
    list: async (personId, input = {}) => query(personId, input),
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
        await notifications.insertMany(recipients.map(({ id }) => ({ ...common, id: newId(), personId: id })));
        if (inboxOnly) return;
        const choices = byId(await preferences.getByIds(recipients.map(({ id }) => id)));
        const letter = {
          subject: message,
          paragraphs: [message, { key: 'notification.mailChoiceHint' }],
          button: { label: 'notification.open', path },
        };
        await mail.queue(
          recipients.filter(({ id }) => !choices.get(id)?.notByMail.includes(kind)).map((to) => ({ ...letter, to })),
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

    setMailChoice: (personId, input) =>
      unitOfWork(async () => {
        const { byMail } = parse(mailChoice, input);
        await preferences.upsert({
          id: personId,
          notByMail: notificationKinds.filter((kind) => !byMail.includes(kind)),
          version: 1,
        });
        await audit.record({ actorId: personId, action: 'person.mailChoiceChanged', subjectId: personId });
        return getMailChoice(personId);
      }),

    exportPersonalData: async (personId) => ({
      ...(await getMailChoice(personId)),
      inbox: await allRows((paging) => query(personId, paging)),
    }),

    async erasePersonalData({ personId, terms }) {
      await notifications.purgeOfPerson(personId);
      await notifications.mask(terms);
      if (await preferences.find(personId)) await preferences.purge(personId);
    },
  };
}
