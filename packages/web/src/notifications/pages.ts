import {
  canMute,
  type Notification,
  notification,
  notificationQuery,
  subscriptions,
} from '@guildhall/application/contracts/notifications';
import {
  type Access,
  action,
  choiceFilter,
  codeOptions,
  form,
  grid,
  modal,
  type PageRoute,
  page,
  post,
  redirect,
  signedIn,
  speaker,
} from '../kernel/index.ts';
import type { Services } from './access.ts';

const kinds = notification.shape.kind.options;

export function notificationPages({ notifications, people }: Services, own: Access<Notification>): PageRoute[] {
  return [
    page('/notifications', signedIn, async (context) => {
      const { t, actor } = context;
      const inbox = await grid(context, {
        schema: notificationQuery,
        filters: {
          unread: choiceFilter(context, 'notification', 'unread', ['true']),
          kind: choiceFilter(context, 'notification', 'kind', kinds),
        },
        async load(query) {
          const { total, rows } = await notifications.list(actor.id, query);
          const say = await speaker(
            context,
            people,
            rows.map(({ message }) => message),
          );
          return { total, rows: rows.map((row) => ({ ...row, text: say(row.message) })) };
        },
        columns: [
          {
            label: t('notification.field.message'),
            cell: ({ id, text, readAt, resolvedAt }) => [
              { text, href: `/notifications/${id}`, muted: readAt !== null },
              readAt === null && { text: t('notification.new'), badge: 'primary' },
              resolvedAt !== null && { text: t('notification.resolved'), badge: 'green' },
            ],
          },
          {
            label: t('audit.when'),
            sort: 'createdAt',
            cell: ({ createdAt }) => ({ text: context.dateTime(createdAt), muted: true }),
          },
        ],
        actions: ({ id, text, readAt }) => [
          readAt === null &&
            post(t('notification.markRead', { text }), `/notifications/${id}/read`, { icon: 'check', iconOnly: true }),
          post(t('notification.dismiss', { text }), `/notifications/${id}/dismiss`, { icon: 'x', iconOnly: true }),
        ],
        empty: t('notification.empty'),
      });
      const actions = [
        post(t('notification.markAllRead'), '/notifications/read', { icon: 'checks' }),
        modal(t('notification.mailChoice'), '/notifications/settings', { icon: 'mail' }),
      ];
      return { title: t('notification.plural'), actions, main: [inbox] };
    }),

    // Following a notification is reading it.
    page('/notifications/:id', own, async (_context, { id }) => redirect((await notifications.markRead(id)).path)),

    action('/notifications/read', signedIn, ({ actor, t }) =>
      notifications.markAllRead(actor.id).then(() => t('notification.readNotice')),
    ),
    action('/notifications/:id/read', own, ({ t }, { id }) =>
      notifications.markRead(id).then(() => t('notification.readNotice')),
    ),
    action('/notifications/:id/dismiss', own, ({ t }, { id }) =>
      notifications.dismiss(id).then(() => t('notification.dismissedNotice')),
    ),

    form('/notifications/settings', {
      access: signedIn,
      entity: 'notification',
      schema: subscriptions,
      describe: async (context) => ({
        title: context.t('notification.mailChoice'),
        cancel: '/notifications',
        fields: {
          byMail: { type: 'checkboxes', options: codeOptions(context, 'notification.kind', kinds) },
          inInbox: {
            type: 'checkboxes',
            options: codeOptions(
              context,
              'notification.kind',
              kinds.filter((kind) => canMute(kind, 'inbox')),
            ),
          },
        },
        values: await notifications.getSubscriptions(context.actor.id),
      }),
      async submit({ actor, t }, _, choice) {
        await notifications.setSubscriptions(actor.id, choice);
        return redirect('/notifications', t('form.saved'));
      },
    }),
  ];
}
