import {
  type Rota,
  type Shift,
  type ShiftEvent,
  shiftSearch,
  timesOfDay,
} from '@guildhall/application/contracts/shifts';
import { allRows, localDateOf } from '@guildhall/application/kernel';
import { lastDayOf } from '@guildhall/domain/shifts';
import {
  type Action,
  type Cell,
  codeOptions,
  type Maybe,
  type Option,
  type PageContext,
  parseQuery,
  sortedOptions,
  teamOptions,
  textOf,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { eventLink, hoursOf, opensNote, ownAction, placesBadge, stateBadge } from './cells.ts';
import { dayTabs } from './day-tabs.ts';

interface Row {
  readonly id: string;
  readonly title: string;
  /** The day, on the first of its rows. */
  readonly heading: string;
  readonly hours: string;
  readonly rotaName: string;
  readonly notes: readonly Cell[];
  readonly action: Maybe<Action>;
}

const finderCard = view<{
  readonly title: string;
  readonly path: string;
  readonly kept: Readonly<Record<string, string>>;
  readonly other: { readonly text: string; readonly href: string };
  readonly filters: readonly { name: string; label: string; value: string; options: readonly Option[] }[];
  readonly rows: readonly Row[];
  readonly empty: string;
  readonly earlier: string | false;
  readonly later: string | false;
}>('shifts/finder');

const pageSize = 20;

export const rotasOf = ({ shifts }: Services, { actor, language }: PageContext, { id }: ShiftEvent): Promise<Rota[]> =>
  allRows((paging) => shifts.seenBy(actor).listRotas(id, { ...paging, language }));

async function filtersOf(
  { teams }: Services,
  context: PageContext,
  rotas: readonly Rota[],
): Promise<Record<string, Option[]>> {
  const owners = await teams.seenBy(context.actor).getByIds([...new Set(rotas.map(({ teamId }) => teamId))]);
  const tags = [...new Set(rotas.flatMap((rota) => rota.tags ?? []))];
  return {
    timeOfDay: codeOptions(context, 'shift.timeOfDay', timesOfDay),
    teamId: owners.length > 1 ? sortedOptions(context, teamOptions(context, owners)) : [],
    tag: sortedOptions(
      context,
      tags.map((value) => ({ value, label: value })),
    ),
  };
}

/** An event's shifts, soonest first. Unless all are asked for, they are those that the reader can take or has taken. */
export async function finder(
  services: Services,
  context: PageContext,
  event: ShiftEvent,
  rotas: readonly Rota[],
  asked: PageContext['query'],
): Promise<{ readonly views: View[]; readonly isEmpty: boolean }> {
  const { t, actor, now, language } = context;
  const seen = services.shifts.seenBy(actor);
  const { day, timeOfDay, teamId, tag, offset } = parseQuery(shiftSearch, asked, language);
  const isOver = lastDayOf(event) < localDateOf(now, event.timeZone);
  const show = textOf(asked, 'show');
  const showsAll = show === 'all' || (isOver && show !== 'open');
  const outlook = showsAll
    ? { endingAfter: day || isOver ? undefined : now }
    : { takerId: actor.id, own: 'kept' as const };
  const [{ rows: found }, days, upcoming, [profile], filters] = await Promise.all([
    // One row more than is shown says whether there is another page, so nothing needs counting.
    seen.search(event.id, { day, timeOfDay, teamId, tag, offset, limit: pageSize + 1, countUpTo: 1 }, outlook),
    seen.daysOf(event.id),
    seen.ownSignUps(),
    rotas.some(({ tags }) => tags?.length) ? services.volunteers.profilesOf([actor.id]) : [],
    filtersOf(services, context, rotas),
  ]);

  const path = eventLink(event).href;
  const state: Record<string, string> = {
    show,
    day: day ?? '',
    timeOfDay: timeOfDay ?? '',
    teamId: teamId ?? '',
    tag: tag ?? '',
  };
  function hrefWith(changes: Readonly<Record<string, string>>): string {
    const set = Object.entries({ ...state, ...changes }).filter(([, value]) => value);
    return set.length > 0 ? `${path}?${new URLSearchParams(set)}` : path;
  }

  const dayOf = (shift: Shift | undefined): string => (shift ? localDateOf(shift.startsAt, shift.timeZone) : '');
  const rows = found.slice(0, pageSize).map((shift, index): Row => {
    const own = upcoming.find(({ shiftId }) => shiftId === shift.id);
    const liked = shift.tags?.filter((each) => profile?.tags.includes(each)) ?? [];
    const opens = !own && opensNote(context, shift);
    return {
      id: shift.id,
      title: shift.title,
      heading: dayOf(shift) === dayOf(found[index - 1]) ? '' : context.weekday(dayOf(shift)),
      hours: hoursOf(context, shift),
      rotaName: shift.rotaName === shift.title ? '' : shift.rotaName,
      notes: [
        own ? stateBadge(context, own) : placesBadge(context, shift),
        ...liked.map((text): Cell => ({ text: `★ ${text}`, badge: 'yellow' })),
        ...(opens ? [opens] : []),
      ],
      action: ownAction(context, shift, own),
    };
  });

  const card = finderCard({
    title: t(showsAll ? 'shift.all' : 'shift.open'),
    path,
    kept: { show, day: day ?? '' },
    other: { text: t(showsAll ? 'shift.open' : 'shift.all'), href: hrefWith({ show: showsAll ? 'open' : 'all' }) },
    filters: Object.entries(filters).flatMap(([name, options]) =>
      options.length > 0 && days.length > 0
        ? { name, options, label: t(`shift.filter.${name}`), value: state[name] ?? '' }
        : [],
    ),
    rows,
    empty: t(days.length === 0 ? 'event.noShifts' : showsAll ? 'grid.nothingFound' : 'shift.noneOpen'),
    earlier: offset > 0 && hrefWith({ offset: offset > pageSize ? String(offset - pageSize) : '' }),
    later: found.length > pageSize && hrefWith({ offset: String(offset + pageSize) }),
  });
  const tabs =
    days.length > 1
      ? [dayTabs(context, event, days, day, (each) => hrefWith({ day: each }), { text: t('shift.anyDay'), day: '' })]
      : [];
  return { views: [...tabs, card], isEmpty: rows.length === 0 };
}
