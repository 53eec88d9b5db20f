import { calendarPolicy } from '@guildhall/application/calendar';
import { type Occurrence, occurrenceQuery } from '@guildhall/application/contracts/calendar';
import { allRows, daysFrom, localDateOf } from '@guildhall/application/kernel';
import { daysAfter } from '@guildhall/domain/calendar';
import { type LocalDate, mondayOf } from '@guildhall/domain/kernel';
import {
  type Action,
  grid,
  link,
  type Maybe,
  members,
  type PageContext,
  type PageRoute,
  page,
  teamOptions,
  textOf,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { answerBadge, changeBadge, titleCell, whenOf } from './cells.ts';

interface Day {
  readonly date: LocalDate;
  readonly number: number;
  readonly label: string;
  readonly isToday: boolean;
  readonly isOutside: boolean;
  readonly items: readonly {
    readonly href: string;
    readonly time: string;
    readonly title: string;
    readonly cancelled: boolean;
  }[];
}

const monthView = view<{
  readonly title: string;
  readonly steps: readonly Action[];
  readonly weekdays: readonly string[];
  readonly weeks: readonly (readonly Day[])[];
}>('calendar/month');

function monthCard(
  context: PageContext,
  first: LocalDate,
  days: readonly LocalDate[],
  found: readonly Occurrence[],
): View {
  const { t, language } = context;
  const named = (day: LocalDate, options: Intl.DateTimeFormatOptions): string =>
    new Date(day).toLocaleDateString(language === 'en' ? 'en-GB' : language, { ...options, timeZone: 'UTC' });
  const cells = days.map(
    (date): Day => ({
      date,
      number: Number(date.slice(8)),
      label: named(date, { weekday: 'long', day: 'numeric', month: 'long' }),
      isToday: date === localDateOf(context.now, context.timeZone),
      isOutside: date.slice(0, 7) !== first.slice(0, 7),
      items: found
        .filter(({ startsOn, endsOn }) => startsOn <= date && date <= endsOn)
        .map(({ id, entry, allDay, startsOn, startsAt, cancelled }) => ({
          href: `/calendar/${id}`,
          time: allDay || startsOn !== date ? '' : context.inZone(entry.timeZone).time(startsAt),
          title: entry.title,
          cancelled,
        })),
    }),
  );
  const step = (label: string, days: number, icon: string): Action =>
    link(label, `/calendar?month=${daysAfter(first, days).slice(0, 7)}`, { icon, iconOnly: true });
  return monthView({
    title: named(first, { month: 'long', year: 'numeric' }),
    steps: [
      step(t('gathering.previousMonth'), -1, 'chevron-left'),
      link(t('gathering.today'), '/calendar'),
      step(t('gathering.nextMonth'), 31, 'chevron-right'),
    ],
    weekdays: days.slice(0, 7).map((day) => named(day, { weekday: 'short' })),
    weeks: Array.from({ length: cells.length / 7 }, (_, week) => cells.slice(week * 7, week * 7 + 7)),
  });
}

const adding = ({ t, actor }: PageContext): Maybe<Action> =>
  calendarPolicy.manageAny(actor) &&
  link(t('gathering.new'), '/calendar/entries/new', { icon: 'plus', tone: 'primary' });

export function overviewPages({ calendar, teams }: Services): PageRoute[] {
  return [
    page('/calendar', members, async (context) => {
      const { t, actor } = context;
      const asked = textOf(context.query, 'month');
      const month = /^20\d\d-(0[1-9]|1[0-2])$/.test(asked)
        ? asked
        : localDateOf(context.now, context.timeZone).slice(0, 7);
      const first = `${month}-01`;
      const last = daysAfter(`${daysAfter(first, 31).slice(0, 7)}-01`, -1);
      const [from, until] = [mondayOf(first), daysAfter(mondayOf(last), 6)];
      const found = await allRows((paging) => calendar.seenBy(actor).listOwn({ from, until, ...paging }));
      return {
        title: t('gathering.plural'),
        actions: [link(t('gathering.agenda'), '/calendar/agenda', { icon: 'list' }), adding(context)],
        main: [monthCard(context, first, daysFrom(from, until), found), ...(await context.panels('feed', actor.id))],
      };
    }),

    page('/calendar/agenda', members, async (context) => {
      const { t, actor, language } = context;
      const seen = calendar.seenBy(actor);
      const known = (await teams.seenBy(actor).all(language)).filter(({ id }) => calendarPolicy.see(actor, id));
      const options = teamOptions(context, known);
      const list = await grid(context, {
        schema: occurrenceQuery,
        filters: {
          teamId: { label: t('gathering.field.teamId'), any: t('grid.all'), options },
          from: { label: t('gathering.from'), date: true },
          until: false,
          entryId: false,
        },
        async load(query) {
          const { total, rows } = await seen.list(query);
          const own = await seen.ownAnswers(rows.map(({ id }) => id));
          return {
            total,
            rows: rows.map((row) => ({ ...row, answer: own.find(({ occurrenceId }) => occurrenceId === row.id) })),
          };
        },
        columns: [
          { label: t('gathering.field.title'), cell: (row) => [titleCell(row), changeBadge(context, row)] },
          { label: t('audit.when'), sort: 'startsAt', cell: (row) => ({ text: whenOf(context, row) }) },
          {
            label: t('gathering.field.teamId'),
            cell: ({ entry }) => ({
              text: options.find(({ value }) => value === entry.teamId)?.label ?? '',
              muted: true,
            }),
          },
          { label: t('gathering.yourAnswer'), cell: ({ answer }) => answerBadge(context, answer) },
        ],
        empty: t('gathering.empty'),
      });
      return {
        title: t('gathering.agenda'),
        actions: [link(t('gathering.month'), '/calendar', { icon: 'calendar' }), adding(context)],
        main: [list],
      };
    }),
  ];
}
