import { eventQuery, type ShiftEvent } from '@guildhall/application/contracts/shifts';
import { shiftsPolicy } from '@guildhall/application/shifts';
import {
  type Action,
  factsCard,
  factsOf,
  grid,
  link,
  type Maybe,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { datesOf, eventLink, rotaLink, zoneNote } from './cells.ts';
import { finder, rotasOf } from './finder.ts';
import { openingAction } from './organising.ts';

const linksCard = view<{
  readonly title: string;
  readonly links: readonly { readonly text: string; readonly href: string }[];
  readonly empty: string;
  readonly action?: Maybe<Action>;
}>('shifts/links');

/** How many events are tried for the first view, before it settles for the soonest. */
const eventsTried = 3;

function aboutCard(context: PageContext, event: ShiftEvent): View {
  const { t, date } = context;
  const { buildStartsOn, strikeEndsOn, opensAt, opensHoursBefore, withdrawHoursBefore } = event;
  const before = (hours: number | null | undefined) => (hours ? { text: t('event.hoursBefore', { hours }) } : false);
  return factsCard({
    text: event.description,
    facts: [
      [t('event.dates'), { text: datesOf(context, event) }],
      ...factsOf(context, 'event', {
        buildStartsOn: buildStartsOn ? { text: date(buildStartsOn) } : false,
        strikeEndsOn: strikeEndsOn ? { text: date(strikeEndsOn) } : false,
        opensAt: opensAt ? { text: context.inZone(event.timeZone).dateTime(opensAt) } : false,
      }),
      [t('event.eachOpens'), before(opensHoursBefore)],
      [t('event.withdrawUntil'), before(withdrawHoursBefore)],
    ],
  });
}

function overviewsCard({ t, actor }: PageContext, event: ShiftEvent): View {
  const { href } = eventLink(event);
  const forAll = [
    { text: t('event.coverage'), href: `${href}/coverage` },
    { text: t('event.timeline'), href: `${href}/timeline` },
  ];
  const forOrganisers = [
    { text: t('rota.roster'), href: `${href}/roster` },
    { text: t('event.earlyEntry'), href: `${href}/early-entry` },
    { text: t('hoursEntry.hours'), href: `/shifts/hours?eventId=${event.id}` },
  ];
  const forAdmins = [
    { text: t('import.of.shifts'), href: '/spreadsheets/shifts/import' },
    { text: t('event.copy'), href: `${href}/copy` },
  ];
  const links = [
    ...forAll,
    ...(shiftsPolicy.manageAny(actor) ? forOrganisers : []),
    ...(shiftsPolicy.manageEvents(actor) ? forAdmins : []),
  ];
  return linksCard({ title: t('event.overviews'), links, empty: '' });
}

export function eventPages(services: Services, access: ShiftsAccess): PageRoute[] {
  const { shifts, volunteers } = services;

  async function firstView(context: PageContext): Promise<{ event: ShiftEvent; views: View[] } | undefined> {
    let soonest: Awaited<ReturnType<typeof firstView>>;
    for (const event of (await shifts.currentEvents()).slice(0, eventsTried)) {
      const { views, isEmpty } = await finder(services, context, event, await rotasOf(services, context, event), {});
      if (!isEmpty) return { event, views };
      soonest ??= { event, views };
    }
    return soonest;
  }

  return [
    page('/shifts', members, async (context) => {
      const { t, actor } = context;
      const [first, qualifications, events] = await Promise.all([
        firstView(context),
        volunteers.qualifications(),
        grid(context, {
          title: t('event.plural'),
          schema: eventQuery,
          load: (query) => shifts.listEvents(query),
          columns: [
            { label: t('event.field.name'), sort: 'name', cell: eventLink },
            { label: t('event.dates'), sort: 'startsOn', cell: (event) => ({ text: datesOf(context, event) }) },
          ],
          empty: t('event.empty'),
        }),
      ]);
      const manages = shiftsPolicy.manageEvents(actor);
      const links = [
        ...(first ? [{ text: t('shift.availability'), href: `${eventLink(first.event).href}/availability` }] : []),
        ...(manages || qualifications.length > 0 ? [{ text: t('qualification.plural'), href: '/qualifications' }] : []),
        { text: t('hoursEntry.mine'), href: '/shifts/mine/hours' },
        ...(shiftsPolicy.manageAny(actor) ? [{ text: t('hoursEntry.ofTeams'), href: '/shifts/hours' }] : []),
      ];
      return {
        title: t('shift.plural'),
        subtitle: first && `${first.event.name}. ${zoneNote(context, first.event.timeZone)}`,
        actions: [
          link(t('shift.mine'), '/shifts/mine', { icon: 'user-check' }),
          manages && modal(t('event.new'), '/shifts/events/new', { icon: 'plus', tone: 'primary' }),
        ],
        main: [...(first?.views ?? []), events, linksCard({ title: t('shift.more'), links, empty: '' })],
      };
    }),

    page('/shifts/events/:id', access.seeEvent, async (context, event) => {
      const { t, actor } = context;
      const { href } = eventLink(event);
      const manages = shiftsPolicy.manageEvents(actor);
      const rotas = await rotasOf(services, context, event);
      const [{ views }, history] = await Promise.all([
        finder(services, context, event, rotas, context.query),
        manages ? context.panels('history', event.id) : [],
      ]);
      const action = shiftsPolicy.manageAny(actor) && modal(t('rota.new'), `${href}/rotas/new`, { icon: 'plus' });
      return {
        title: event.name,
        subtitle: zoneNote(context, event.timeZone),
        parent: { text: t('shift.plural'), href: '/shifts' },
        actions: [
          rotas.length === 0 ? action && { ...action, tone: 'primary' } : openingAction(context, event),
          modal(t('shift.availability'), `${href}/availability`, { icon: 'calendar-check' }),
          manages && modal(t('form.edit'), `${href}/edit`, { icon: 'pencil' }),
          manages && modal(t('form.delete'), `${href}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: views,
        aside: [
          aboutCard(context, event),
          overviewsCard(context, event),
          linksCard({ title: t('rota.plural'), links: rotas.map(rotaLink), empty: t('rota.empty'), action }),
          ...history,
        ],
      };
    }),
  ];
}
