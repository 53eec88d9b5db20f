import { type SignUpWithShift, signUpQuery } from '@guildhall/application/contracts/shifts';
import { secondsAfter } from '@guildhall/domain/kernel';
import { signUpStates } from '@guildhall/domain/shifts';
import {
  choiceFilter,
  grid,
  link,
  listCard,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  signedIn,
  urgent,
  type View,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { ownShiftCell, stateBadge, unqualifiedBadge, whenOf, withdrawAction, zoneNote } from './cells.ts';
import { offerAction, ownOffersCard } from './offer-cards.ts';

const shownAtHome = 4;

function upcomingCard(
  context: PageContext,
  title: string,
  all: readonly SignUpWithShift[],
  limit: number,
  unqualified: readonly string[] = [],
): View {
  const { t, actor } = context;
  return listCard({
    title,
    empty: t('shift.noneOfMine'),
    actions: [actor.admitted && link(t('shift.find'), '/shifts')],
    more: all.length > limit && { text: t('grid.seeAll', { total: all.length }), href: '/shifts/mine' },
    items: all.slice(0, limit).map((signUp) => ({
      title: ownShiftCell(context, signUp),
      details: [
        { text: whenOf(context, signUp.shift) },
        signUp.shift.timeZone !== context.timeZone && { text: zoneNote(context, signUp.shift.timeZone), muted: true },
        { text: signUp.shift.eventName, muted: true },
        stateBadge(context, signUp),
        unqualified.includes(signUp.id) && unqualifiedBadge(context),
      ],
      actions: [offerAction(context, signUp), withdrawAction(context, signUp, signUp.shift)],
    })),
  });
}

export function myShiftsPage(services: Services): PageRoute {
  const { shifts } = services;
  return page('/shifts/mine', signedIn, async (context) => {
    const { t, actor } = context;
    const [upcoming, feed] = await Promise.all([shifts.seenBy(actor).upcoming(), context.panels('feed', actor.id)]);
    const record = await grid(context, {
      title: t('shiftSignUp.all'),
      schema: signUpQuery,
      filters: { state: choiceFilter(context, 'shiftSignUp', 'state', signUpStates) },
      load: (query) => shifts.seenBy(actor).listSignUps(query),
      columns: [
        { label: t('shift.kind'), cell: (signUp) => ownShiftCell(context, signUp) },
        { label: t('shift.when'), sort: 'startsAt', cell: ({ shift }) => ({ text: whenOf(context, shift) }) },
        {
          label: t('shiftSignUp.field.state'),
          cell: (signUp) => [
            stateBadge(context, signUp),
            signUp.reason !== null && { text: signUp.reason, muted: true },
          ],
        },
      ],
      empty: t('shiftSignUp.empty'),
    });
    return {
      title: t('shift.mine'),
      actions: [actor.admitted && link(t('hoursEntry.mine'), '/shifts/mine/hours', { icon: 'clock' })],
      main: [
        ...(await ownOffersCard(services, context)),
        upcomingCard(
          context,
          t('shift.upcoming'),
          upcoming,
          upcoming.length,
          await shifts.seenBy(actor).unqualified(upcoming),
        ),
        ...feed,
        record,
      ],
    };
  });
}

export function myShiftsPanel({ shifts }: Services): Panel {
  return {
    slot: 'home',
    order: 15,
    async load(context) {
      const upcoming = await shifts.seenBy(context.actor).upcoming();
      const [next] = upcoming;
      if (!next) return undefined;
      return urgent(
        await upcomingCard(context, context.t('shift.mine'), upcoming, shownAtHome),
        next.startsAt < secondsAfter(context.now, 24 * 60 * 60),
      );
    },
  };
}
