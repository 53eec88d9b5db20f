import type { Id } from '@guildhall/domain/kernel';
import { mailBlocked, mailResumed } from '../contracts/mail.ts';
import type { NotificationsService } from '../contracts/notifications.ts';
import type { Events } from '../kernel/index.ts';

const topic = 'mail:blocked';

/**
 * Tells the Admins when the outbox pauses itself. Roles use notifications, and notifications use mail, so whoever
 * composes the three calls this.
 */
export function watchMail(
  events: Events,
  { notify, resolve }: NotificationsService,
  adminIds: () => Promise<readonly Id[]>,
): void {
  events.subscribe(mailBlocked, async ({ reason }) =>
    notify({
      actorId: null,
      recipientIds: await adminIds(),
      kind: 'requests',
      message: { key: `mail.fault.${reason}` },
      path: '/mail',
      topic,
      inboxOnly: true,
    }),
  );
  events.subscribe(mailResumed, () => resolve(topic));
}
