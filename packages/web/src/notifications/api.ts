import {
  mailChoice,
  type Notification,
  notification,
  notificationQuery,
  subscriptions,
} from '@guildhall/application/contracts/notifications';
import { pageSchema } from '@guildhall/application/kernel';
import { z } from 'zod';
import { type Access, type ApiRoute, api, readerFor, signedIn, speaker } from '../kernel/index.ts';
import type { Services } from './access.ts';

export function notificationsApi(
  { notifications, organisation, people }: Services,
  own: Access<Notification>,
): ApiRoute[] {
  return [
    api('GET /notifications', {
      name: 'list',
      summary: 'List your notifications. With `unread=true`, the total is your unread count',
      access: signedIn,
      query: notificationQuery,
      response: pageSchema(notification.extend({ text: z.string() })),
      async handle({ actor, query }) {
        const { total, rows } = await notifications.list(actor.id, query);
        const reader = readerFor(query.language, (await organisation.get()).timeZone);
        const say = await speaker(
          reader,
          people,
          rows.map(({ message }) => message),
        );
        return { total, rows: rows.map((row) => ({ ...row, text: say(row.message) })) };
      },
    }),
    api('POST /notifications/read', {
      name: 'markAllRead',
      summary: 'Mark all your notifications read',
      access: signedIn,
      handle: ({ actor }) => notifications.markAllRead(actor.id),
    }),
    api('POST /notifications/:id/read', {
      name: 'markRead',
      summary: 'Mark a notification read',
      access: own,
      response: notification,
      handle: ({ subject }) => notifications.markRead(subject.id),
    }),
    api('DELETE /notifications/:id', {
      name: 'dismiss',
      summary: 'Dismiss a notification',
      access: own,
      handle: ({ subject }) => notifications.dismiss(subject.id),
    }),
    api('GET /me/subscriptions', {
      name: 'getSubscriptions',
      summary: 'Read which categories you get by mail, and which in your inbox',
      access: signedIn,
      response: subscriptions,
      handle: ({ actor }) => notifications.getSubscriptions(actor.id),
    }),
    api('PUT /me/subscriptions', {
      name: 'setSubscriptions',
      summary: 'Choose which categories you get by mail, and which in your inbox',
      access: signedIn,
      body: subscriptions,
      response: subscriptions,
      handle: ({ actor, body }) => notifications.setSubscriptions(actor.id, body),
    }),
    api('GET /me/mail-choice', {
      name: 'getMailChoice',
      summary: 'Read which kinds also come by mail',
      access: signedIn,
      response: mailChoice,
      handle: ({ actor }) => notifications.getMailChoice(actor.id),
    }),
    api('PUT /me/mail-choice', {
      name: 'setMailChoice',
      summary: 'Choose which kinds also come by mail',
      access: signedIn,
      body: mailChoice,
      response: mailChoice,
      handle: ({ actor, body }) => notifications.setMailChoice(actor.id, body),
    }),
  ];
}
