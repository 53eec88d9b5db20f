import type { SignUpWithShift } from '@guildhall/application/contracts/shifts';
import type { Instant } from '@guildhall/domain/kernel';
import {
  type Access,
  confirmation,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  redirect,
  secretCard,
  signedIn,
  type View,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { toICalendar } from './calendar.ts';

export const feedUrl = (baseUrl: URL, secret: string): string =>
  new URL(`/shifts/feeds/${secret}/shifts.ics`, baseUrl).href;

export function feedCard({ t, dateTime }: PageContext, issuedAt: Instant | null): View {
  return listCard({
    title: t('shiftFeed.title'),
    items: [],
    empty: issuedAt === null ? t('shiftFeed.none') : t('shiftFeed.issued', { when: dateTime(issuedAt) }),
    actions: [
      modal(t('shiftFeed.issue'), '/shifts/feed/new', { icon: 'calendar-plus' }),
      issuedAt !== null && modal(t('shiftFeed.revoke'), '/shifts/feed/revoke', { tone: 'danger' }),
    ],
  });
}

export function feedPages({ shifts }: Services): PageRoute[] {
  // A calendar cannot sign in, so the secret in the address stands for its owner.
  const bySecret: Access<readonly SignUpWithShift[], undefined> = {
    needsSignIn: false,
    admit: (_actor, { secret }) => shifts.readFeed(secret),
  };

  return [
    page('/shifts/feeds/:secret/shifts.ics', bySecret, async ({ t, baseUrl, now }, signUps) => ({
      file: {
        type: 'text/calendar; charset=utf-8',
        content: toICalendar({ name: t('shift.mine'), signUps, baseUrl, now }),
      },
    })),

    confirmation('/shifts/feed/new', {
      access: signedIn,
      describe: ({ t }) => ({
        title: t('shiftFeed.title'),
        intro: t('shiftFeed.issueIntro'),
        submit: t('form.create'),
        danger: false,
        cancel: '/shifts/mine',
      }),
      async submit({ actor, baseUrl, t }) {
        const secret = feedUrl(baseUrl, (await shifts.issueFeed(actor.id)).secret);
        const card = secretCard({
          intro: t('shiftFeed.copy'),
          label: t('shiftFeed.address'),
          secret,
          back: '/shifts/mine',
        });
        return { title: t('shiftFeed.title'), narrow: true, main: [card] };
      },
    }),

    confirmation('/shifts/feed/revoke', {
      access: signedIn,
      describe: ({ t }) => ({
        title: t('shiftFeed.revokeTitle'),
        intro: t('shiftFeed.revokeIntro'),
        submit: t('shiftFeed.revoke'),
        cancel: '/shifts/mine',
      }),
      async submit({ actor, t }) {
        await shifts.revokeFeed(actor.id);
        return redirect('/shifts/mine', t('shiftFeed.revoked'));
      },
    }),
  ];
}
