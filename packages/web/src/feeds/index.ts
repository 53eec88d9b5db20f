import type { GuardedCalendar } from '@guildhall/application/contracts/calendar';
import type { FeaturesService } from '@guildhall/application/contracts/features';
import type { OrganisationService } from '@guildhall/application/contracts/organisation';
import { feedPath, type GuardedShifts } from '@guildhall/application/contracts/shifts';
import type { Id } from '@guildhall/domain/kernel';
import {
  type Access,
  confirmation,
  listCard,
  modal,
  type Panel,
  page,
  redirect,
  secretCard,
  signedIn,
  type WebModule,
} from '../kernel/index.ts';
import { toICalendar } from './icalendar.ts';

export interface Services {
  readonly calendar: GuardedCalendar;
  readonly features: FeaturesService;
  readonly organisation: OrganisationService;
  readonly shifts: GuardedShifts;
}

const feedPanel = ({ shifts }: Services): Panel => ({
  slot: 'feed',
  order: 0,
  async load({ t, dateTime }, personId) {
    const issuedAt = await shifts.feedIssuedAt(personId);
    return listCard({
      title: t('shiftFeed.title'),
      items: [],
      empty: issuedAt === null ? t('shiftFeed.none') : t('shiftFeed.issued', { when: dateTime(issuedAt) }),
      actions: [
        modal(t('shiftFeed.issue'), '/shifts/feed/new', { icon: 'calendar-plus' }),
        issuedAt !== null && modal(t('shiftFeed.revoke'), '/shifts/feed/revoke', { tone: 'danger' }),
      ],
    });
  },
});

/**
 * One feed holds a person's shifts and calendar, and works while either is switched off. Its addresses, and the table
 * of its secrets, were released as part of shifts.
 */
export function feedsModule(services: Services): WebModule {
  const { calendar, features, organisation, shifts } = services;
  // A calendar cannot sign in, so the secret in the address stands for its owner.
  const bySecret: Access<Id, undefined> = {
    needsSignIn: false,
    admit: (_actor, { secret }) => shifts.feedOwner(secret),
  };

  const pages = [
    page('/shifts/feeds/:secret/shifts.ics', bySecret, async ({ baseUrl, now, params }, personId) => {
      const on = (await features.all()).flatMap(({ name, on }) => (on ? name : []));
      const content = toICalendar({
        name: (await organisation.get()).name,
        signUps: on.includes('shifts') ? await shifts.readFeed(params.secret) : [],
        occurrences: on.includes('calendar') ? await calendar.feedOf(personId) : [],
        baseUrl,
        now,
      });
      return { file: { type: 'text/calendar; charset=utf-8', content } };
    }),

    confirmation('/shifts/feed/new', {
      access: signedIn,
      describe: ({ t }) => ({
        title: t('shiftFeed.title'),
        intro: t('shiftFeed.issueIntro'),
        submit: t('form.create'),
        danger: false,
        cancel: '/',
      }),
      async submit({ actor, baseUrl, back = '/', t }) {
        const secret = new URL(feedPath((await shifts.issueFeed(actor.id)).secret), baseUrl).href;
        const card = secretCard({ intro: t('shiftFeed.copy'), label: t('shiftFeed.address'), secret, back });
        return { title: t('shiftFeed.title'), narrow: true, main: [card] };
      },
    }),

    confirmation('/shifts/feed/revoke', {
      access: signedIn,
      describe: ({ t }) => ({
        title: t('shiftFeed.revokeTitle'),
        intro: t('shiftFeed.revokeIntro'),
        submit: t('shiftFeed.revoke'),
        cancel: '/',
      }),
      async submit({ actor, back = '/', t }) {
        await shifts.revokeFeed(actor.id);
        return redirect(back, t('shiftFeed.revoked'));
      },
    }),
  ];
  return { pages, panels: [feedPanel(services)] };
}
