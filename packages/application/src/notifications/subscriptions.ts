import { type Id, NotFound } from '@guildhall/domain/kernel';
import {
  type Channel,
  channels,
  choose,
  type NotificationKind,
  noticeKinds,
  notificationKinds,
  type Preferences,
  wants,
} from '@guildhall/domain/notifications';
import { optOutsWanted } from '../contracts/mail.ts';
import { mailChoice, type NotificationsService, subscriptions } from '../contracts/notifications.ts';
import { byId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { listOf, readToken } from './links.ts';

type UseCases = Pick<
  NotificationsService,
  | 'getSubscriptions'
  | 'setSubscriptions'
  | 'getMailChoice'
  | 'setMailChoice'
  | 'unsubscribePath'
  | 'readUnsubscribe'
  | 'unsubscribe'
>;

type Wish = readonly [kind: NotificationKind, channel: Channel, on: boolean];

export function subscriptionUseCases(dependencies: Dependencies): UseCases {
  const { preferences, audit, people, events } = dependencies;

  const change = (personId: Id, way: string, wishes: readonly Wish[]): Promise<void> =>
    people.holding(personId, async () => {
      const before: Preferences = (await preferences.find(personId)) ?? { id: personId, notByMail: [], version: 1 };
      const after = await preferences.upsert(wishes.reduce((each, wish) => choose(each, ...wish), before));
      const changed = wishes.filter(([kind, channel]) => wants(before, kind, channel) !== wants(after, kind, channel));
      await audit.recordMany(
        changed.map(([category, channel, on]) => ({
          actorId: personId,
          action: on ? 'person.subscribed' : 'person.unsubscribed',
          subjectId: personId,
          facts: { category, channel, way },
        })),
      );
    });

  const getSubscriptions: UseCases['getSubscriptions'] = async (personId) => {
    const chosen = await preferences.find(personId);
    const on = (channel: Channel) => notificationKinds.filter((kind) => wants(chosen, kind, channel));
    return { byMail: on('mail'), inInbox: on('inbox') };
  };

  const getMailChoice: UseCases['getMailChoice'] = async (personId) => {
    const chosen = await preferences.find(personId);
    return { byMail: noticeKinds.filter((kind) => wants(chosen, kind, 'mail')) };
  };

  async function readLink(token: string): ReturnType<typeof readToken> {
    const link = await readToken(dependencies, token);
    if (!(await people.find(link.personId))) throw new NotFound('subscription', 'at this address');
    return link;
  }

  events.subscribe(optOutsWanted, async ({ list, personIds, give }) => {
    const kind = notificationKinds.find((each) => each === list);
    const chosen = byId(await preferences.getByIds(personIds));
    if (kind) give(personIds.filter((id) => !wants(chosen.get(id), kind, 'mail')));
  });

  return {
    getSubscriptions,
    getMailChoice,

    async setSubscriptions(personId, input) {
      const { byMail, inInbox } = parse(subscriptions, input);
      const wishesFor = (channel: Channel): Wish[] =>
        notificationKinds.map((kind) => [kind, channel, (channel === 'mail' ? byMail : inInbox).includes(kind)]);
      await change(personId, 'settings', channels.flatMap(wishesFor));
      return getSubscriptions(personId);
    },

    async setMailChoice(personId, input) {
      const { byMail } = parse(mailChoice, input);
      await change(
        personId,
        'settings',
        noticeKinds.map((kind) => [kind, 'mail', byMail.includes(kind)]),
      );
      return getMailChoice(personId);
    },

    unsubscribePath: async (personId, kind) =>
      (await listOf(dependencies, kind))(personId)?.path ?? '/notifications/settings',

    async readUnsubscribe(token) {
      const { personId, kind } = await readLink(token);
      return { kind, subscribed: wants(await preferences.find(personId), kind, 'mail') };
    },

    async unsubscribe(token, way) {
      const { personId, kind } = await readLink(token);
      await change(personId, way, [[kind, 'mail', false]]);
    },
  };
}
