import type { Id } from '@guildhall/domain/kernel';
import { type NotificationKind, wants } from '@guildhall/domain/notifications';
import { isBlocked } from '../contracts/mail.ts';
import type { NotificationsService, Reach } from '../contracts/notifications.ts';
import { isActive, mailboxOf, type Person } from '../contracts/people.ts';
import { byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { listOf } from './links.ts';

const addressOf = (person: Person): string => (mailboxOf(person)?.address ?? person.email).toLowerCase();

export function broadcastUseCases(dependencies: Dependencies): Pick<NotificationsService, 'reach' | 'broadcast'> {
  const { notifications, preferences, mail, people, clock, newId, unitOfWork } = dependencies;

  async function plan(personIds: readonly Id[], kind: NotificationKind): Promise<{ to: Person; reach: Reach }[]> {
    const recipients = (await people.getByIds(personIds)).filter(isActive);
    const chosen = byId(await preferences.getByIds(personIds));
    const blocked = new Set(
      (await mail.bouncesOf(recipients.map(addressOf))).filter(isBlocked).map(({ address }) => address),
    );
    return recipients.map((to) => {
      function byMail(): Reach['byMail'] {
        if (!wants(chosen.get(to.id), kind, 'mail')) return 'optedOut';
        if (addressOf(to).endsWith('.invalid')) return 'unreachable';
        return blocked.has(addressOf(to)) ? 'suppressed' : 'reachable';
      }
      return {
        to,
        reach: { personId: to.id, name: to.name, byMail: byMail(), inInbox: wants(chosen.get(to.id), kind, 'inbox') },
      };
    });
  }

  return {
    reach: async (personIds, kind) => (await plan(personIds, kind)).map(({ reach }) => reach),

    broadcast: ({ recipientIds, kind, message, path, body, paragraphs = [], replyToId }) =>
      unitOfWork(async () => {
        const planned = await plan(recipientIds, kind);
        const common = { kind, path, topic: null, createdAt: clock.now(), readAt: null, resolvedAt: null, version: 1 };
        await notifications.insertMany(
          planned.flatMap(({ reach }) =>
            reach.inInbox ? { ...common, id: newId(), personId: reach.personId, message: message(reach) } : [],
          ),
        );
        const listFor = await listOf(dependencies, kind);
        const content = { bulk: true, body, paragraphs, replyToId, button: { label: 'notification.open', path } };
        const mailed = planned.filter(({ reach }) => reach.byMail === 'reachable');
        const ids = await mail.queue(
          mailed.map(({ to, reach }) => ({ ...content, to, subject: message(reach), list: listFor(reach.personId) })),
        );
        const messageIds = new Map(mailed.map(({ reach }, index) => [reach.personId, ids[index]]));
        return planned.map(({ reach }) => ({ ...reach, messageId: messageIds.get(reach.personId) ?? null }));
      }),
  };
}
