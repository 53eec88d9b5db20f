import { type WebhookDelivery, webhookDelivery, webhookDeliveryQuery } from '@guildhall/application/contracts/webhooks';
import {
  action,
  alertCard,
  choiceFilter,
  grid,
  link,
  listCard,
  modal,
  type PageRoute,
  page,
  post,
  type Reader,
} from '../kernel/index.ts';
import { hostOf, type Services, type WebhooksAccess } from './access.ts';
import { kindsText } from './forms.ts';

const tones = { waiting: 'yellow', delivered: 'green', failed: 'red' } as const;

function notesOn({ t, dateTime }: Reader, { answer, state, dueAt }: WebhookDelivery): string[] {
  if (answer === null || state === 'delivered') return [];
  const said =
    'status' in answer
      ? t('webhook.answered', { status: String(answer.status) })
      : t(`webhook.silence.${answer.silence}`);
  return state === 'waiting' ? [said, t('webhook.nextTry', { when: dateTime(dueAt) })] : [said];
}

export function webhookPages({ webhooks }: Services, access: WebhooksAccess): PageRoute[] {
  return [
    page('/webhooks', access.list, async (context) => {
      const { t } = context;
      const troubled = (await webhooks.troubled()).map(({ id }) => id);
      const items = (await webhooks.all()).map((each) => ({
        title: { text: hostOf(each), href: `/webhooks/${each.id}` },
        details: [
          each.paused && ({ text: t('webhook.field.paused'), badge: 'secondary' } as const),
          troubled.includes(each.id) && ({ text: t('webhook.failing'), badge: 'red' } as const),
          { text: kindsText(context, each.kinds), muted: true },
        ],
      }));
      return {
        title: t('webhook.plural'),
        subtitle: t('webhook.intro'),
        actions: [link(t('webhook.new'), '/webhooks/new', { icon: 'plus', tone: 'primary' })],
        main: [listCard({ title: t('webhook.receivers'), items, empty: t('webhook.empty') })],
      };
    }),

    page('/webhooks/:id', access.manage, async (context, webhook) => {
      const { t } = context;
      const path = `/webhooks/${webhook.id}`;
      const log = await grid(context, {
        schema: webhookDeliveryQuery,
        filters: { state: choiceFilter(context, 'webhook', 'state', webhookDelivery.shape.state.options) },
        load: (query) => webhooks.deliveries(webhook.id, query),
        columns: [
          { label: t('webhook.event'), cell: ({ type }) => ({ text: type }) },
          {
            label: t('webhook.field.state'),
            cell: (row) => [
              { text: t(`webhook.state.${row.state}`), badge: tones[row.state] },
              ...notesOn(context, row).map((text) => ({ text, muted: true })),
            ],
          },
          {
            label: t('webhook.when'),
            sort: 'occurredAt',
            cell: (row) => ({ text: context.dateTime(row.occurredAt), muted: true }),
          },
        ],
        empty: t('webhook.noEvents'),
      });
      return {
        title: hostOf(webhook),
        subtitle: kindsText(context, webhook.kinds),
        parent: { text: t('webhook.plural'), href: '/webhooks' },
        actions: [
          post(t('webhook.test'), `${path}/test`, { icon: 'send' }),
          post(t('webhook.resend'), `${path}/resend`, { icon: 'refresh' }),
          link(t('form.edit'), `${path}/edit`, { icon: 'pencil' }),
          link(t('webhook.renew'), `${path}/secret`, { icon: 'key' }),
          modal(t('form.delete'), `${path}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: webhook.paused ? [alertCard({ text: t('webhook.isPaused') }), log] : [log],
      };
    }),

    action('/webhooks/:id/test', access.manage, ({ actor, t }, { id }) =>
      webhooks.test(actor.id, id).then(() => t('webhook.testQueued')),
    ),
    action('/webhooks/:id/resend', access.manage, async ({ actor, t }, { id }) =>
      t('webhook.resent', { count: await webhooks.resend(actor.id, id) }),
    ),
  ];
}
