import { eventQuery, type Rota, type Shift, type ShiftEvent } from '@guildhall/application/contracts/shifts';
import { allRows, localDateOf } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import {
  factsCard,
  grid,
  link,
  listCard,
  members,
  modal,
  type PageContext,
  type PageRoute,
  page,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import {
  datesOf,
  dayNamer,
  eventLink,
  hoursOf,
  ownAction,
  placesBadge,
  rotaLink,
  shiftLink,
  stateBadge,
  zoneNote,
} from './cells.ts';

const dayTabs = view<{ days: readonly { text: string; href: string; current: boolean }[] }>('shifts/day-tabs');

/** A long event shows this many days on each side of the chosen one. */
const daysAround = 6;

export function eventPages({ shifts }: Services, access: ShiftsAccess): PageRoute[] {
  /** One day at a time: the one asked for, or else the next that has shifts. */
  async function daySchedule(context: PageContext, { timeZone }: ShiftEvent, all: readonly Shift[]): Promise<View[]> {
    const { t, actor, now, path, query } = context;
    const dayOfEach = all.map(({ startsAt }) => localDateOf(startsAt, timeZone));
    const days = [...new Set(dayOfEach)];
    const today = localDateOf(now, timeZone);
    const chosen = days.find((day) => day === query.day) ?? days.find((day) => day >= today) ?? days.at(-1);
    if (!chosen) return [listCard({ title: t('shift.plural'), items: [], empty: t('event.noShifts') })];

    const nameOf = dayNamer(context);
    const place = days.indexOf(chosen);
    const tabs = days
      .slice(Math.max(0, place - daysAround), place + daysAround + 1)
      .map((day) => ({ text: nameOf(day), href: `${path}?day=${day}`, current: day === chosen }));
    const upcoming = await shifts.seenBy(actor).upcoming();
    const items = all
      .filter((_, index) => dayOfEach[index] === chosen)
      .map((shift) => {
        const own = upcoming.find(({ shiftId }) => shiftId === shift.id);
        const badge = own ? stateBadge(context, own) : placesBadge(context, shift);
        return {
          title: shiftLink(shift),
          details: [{ text: hoursOf(context, shift) }, { text: shift.rotaName, muted: true }, badge],
          actions: [ownAction(context, shift, own)],
        };
      });
    return [dayTabs({ days: tabs }), listCard({ title: nameOf(chosen), items, empty: t('event.noShifts') })];
  }

  const rotasCard = ({ t, actor }: PageContext, { id }: ShiftEvent, rotas: readonly Rota[]): View =>
    listCard({
      title: t('rota.plural'),
      empty: t('rota.empty'),
      actions: [
        shiftsPolicy.manageAny(actor) && modal(t('rota.new'), `/shifts/events/${id}/rotas/new`, { icon: 'plus' }),
      ],
      items: rotas.map((rota) => ({
        title: rotaLink(rota),
        details: [{ text: t(`rota.admission.${rota.admission}`), muted: true }],
      })),
    });

  return [
    page('/shifts', members, async (context) => {
      const { t, actor } = context;
      const events = await grid(context, {
        title: t('event.plural'),
        schema: eventQuery,
        load: (query) => shifts.listEvents(query),
        columns: [
          { label: t('event.field.name'), sort: 'name', cell: eventLink },
          { label: t('event.dates'), sort: 'startsOn', cell: (event) => ({ text: datesOf(context, event) }) },
        ],
        empty: t('event.empty'),
      });
      return {
        title: t('shift.plural'),
        actions: [
          link(t('shift.mine'), '/shifts/mine', { icon: 'user-check' }),
          shiftsPolicy.manageEvents(actor) &&
            modal(t('event.new'), '/shifts/events/new', { icon: 'plus', tone: 'primary' }),
        ],
        main: [events],
      };
    }),

    page('/shifts/events/:id', access.seeEvent, async (context, event) => {
      const { t, actor, language } = context;
      const { id, description } = event;
      const { href } = eventLink(event);
      const manages = shiftsPolicy.manageEvents(actor);
      const [all, rotas, history] = await Promise.all([
        shifts.seenBy(actor).schedule(id),
        allRows((paging) => shifts.seenBy(actor).listRotas(id, { ...paging, language })),
        manages ? context.panels('history', id) : [],
      ]);
      const about = factsCard({ text: description, facts: [[t('event.dates'), { text: datesOf(context, event) }]] });
      return {
        title: event.name,
        subtitle: zoneNote(context, event.timeZone),
        parent: { text: t('shift.plural'), href: '/shifts' },
        actions: [
          link(t('event.coverage'), `${href}/coverage`, { icon: 'layout-grid' }),
          shiftsPolicy.manageAny(actor) && link(t('rota.roster'), `${href}/roster`, { icon: 'printer' }),
          manages && modal(t('form.edit'), `${href}/edit`, { icon: 'pencil' }),
          manages && modal(t('form.delete'), `${href}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: await daySchedule(context, event, all),
        aside: [about, rotasCard(context, event, rotas), ...history],
      };
    }),
  ];
}
