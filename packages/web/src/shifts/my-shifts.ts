import { type SignUpWithShift, signUpQuery } from '@guildhall/application/contracts/shifts';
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
  type View,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { ownShiftCell, stateBadge, whenOf, withdrawAction, zoneNote } from './cells.ts';
import { feedCard } from './feed-pages.ts';

const shownAtHome = 4;

function upcomingCard(context: PageContext, title: string, all: readonly SignUpWithShift[], limit: number): View {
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
      ],
      actions: [withdrawAction(context, signUp)],
    })),
  });
}

export function myShiftsPage({ shifts }: Services): PageRoute {
  return page('/shifts/mine', signedIn, async (context) => {
    const { t, actor } = context;
    const [upcoming, issuedAt] = await Promise.all([shifts.seenBy(actor).upcoming(), shifts.feedIssuedAt(actor.id)]);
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
      main: [
        upcomingCard(context, t('shift.upcoming'), upcoming, upcoming.length),
        feedCard(context, issuedAt),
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
      return upcoming.length > 0 ? upcomingCard(context, context.t('shift.mine'), upcoming, shownAtHome) : undefined;
    },
  };
}
