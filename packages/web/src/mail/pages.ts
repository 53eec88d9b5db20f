import { isUnsent, type MailService, type Message, message, messageQuery } from '@guildhall/application/contracts/mail';
import type { PeopleService } from '@guildhall/application/contracts/people';
import { mailPolicy } from '@guildhall/application/mail';
import {
  type Access,
  action,
  alertCard,
  choiceFilter,
  confirmation,
  grid,
  link,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  post,
  redirect,
  speaker,
  type View,
} from '../kernel/index.ts';

export interface Services {
  readonly mail: MailService;
  readonly people: PeopleService;
}

const tones = {
  waiting: 'yellow',
  sending: 'primary',
  sent: 'green',
  refused: 'red',
  failed: 'red',
  discarded: 'secondary',
  bounced: 'red',
  suppressed: 'red',
  optedOut: 'secondary',
} as const;

async function warning(mail: MailService, { t, dateTime }: PageContext): Promise<View | undefined> {
  const { configured, paused, fault } = await mail.status();
  if (!configured) return alertCard({ text: t('mail.notConfigured') });
  if (!fault) return paused ? alertCard({ text: t('mail.isPaused') }) : undefined;
  const sentences = [
    t(`mail.fault.${fault.reason}`),
    t('mail.faultNextTry', { when: dateTime(fault.nextTryAt) }),
    ...(fault.error ? [t('mail.faultError', { error: fault.error })] : []),
  ];
  return alertCard({ text: sentences.join(' ') });
}

/** On an Admin's home page, while mail is not going out. */
export function mailWarning({ mail }: Services): Panel {
  return {
    slot: 'homeAside',
    order: 90,
    load: async (context) => (mailPolicy.manage(context.actor) ? warning(mail, context) : undefined),
  };
}

export function mailPages({ mail, people }: Services, admins: Access<void>): PageRoute[] {
  function trouble({ t, dateTime }: PageContext, { state, lastError, dueAt }: Message): string[] {
    if (lastError === null) return [];
    return state === 'waiting' ? [lastError, t('mail.nextTry', { when: dateTime(dueAt) })] : [lastError];
  }

  return [
    page('/mail', admins, async (context) => {
      const { t } = context;
      const outbox = await grid(context, {
        schema: messageQuery,
        filters: { state: choiceFilter(context, 'mail', 'state', message.shape.state.options) },
        async load(query) {
          const { total, rows } = await mail.list(query);
          const say = await speaker(
            context,
            people,
            rows.map(({ subject }) => subject),
          );
          return { total, rows: rows.map((row) => ({ ...row, said: say(row.subject) })) };
        },
        columns: [
          { label: t('mail.field.subject'), cell: ({ said }) => ({ text: said }) },
          { label: t('mail.field.address'), cell: ({ address }) => ({ text: address, muted: true }) },
          {
            label: t('mail.field.state'),
            cell: (row) => [
              { text: t(`mail.state.${row.state}`), badge: tones[row.state] },
              ...trouble(context, row).map((text) => ({ text, muted: true })),
            ],
          },
          {
            label: t('audit.when'),
            sort: 'createdAt',
            cell: ({ createdAt }) => ({ text: context.dateTime(createdAt), muted: true }),
          },
        ],
        actions: (row) =>
          isUnsent(row)
            ? [
                post(t('mail.retry'), `/mail/${row.id}/retry`),
                modal(t('mail.discard'), `/mail/${row.id}/discard`, { tone: 'danger' }),
              ]
            : [],
        empty: t('mail.empty'),
      });
      const alert = await warning(mail, context);
      const toggle = (await mail.status()).paused
        ? post(t('mail.resume'), '/mail/resume', { icon: 'player-play', tone: 'primary' })
        : post(t('mail.pause'), '/mail/pause', { icon: 'player-pause' });
      const others = [
        link(t('mailServer.title'), '/mail/server', { icon: 'server' }),
        link(t('bounce.plural'), '/mail/bounces', { icon: 'mail-off' }),
      ];
      return { title: t('mail.title'), actions: [...others, toggle], main: alert ? [alert, outbox] : [outbox] };
    }),

    action('/mail/pause', admins, ({ actor, t }) => mail.setPaused(actor.id, true).then(() => t('mail.isPaused'))),
    action('/mail/resume', admins, ({ actor, t }) =>
      mail.setPaused(actor.id, false).then(() => t('mail.resumedNotice')),
    ),
    action('/mail/:id/retry', admins, ({ actor, params, t }) =>
      mail.retry(actor.id, params.id).then(() => t('mail.retriedNotice')),
    ),

    confirmation('/mail/:id/discard', {
      access: admins,
      describe: async ({ params, t }) => ({
        title: t('mail.discardTitle'),
        intro: t('mail.discardIntro', { address: (await mail.get(params.id)).address }),
        submit: t('mail.discard'),
        cancel: '/mail',
      }),
      async submit({ actor, params, back = '/mail', t }) {
        await mail.discard(actor.id, params.id);
        return redirect(back, t('mail.discardedNotice'));
      },
    }),
  ];
}
