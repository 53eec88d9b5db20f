import { calendarPolicy } from '@guildhall/application/calendar';
import { type Answer, answer, answerQuery, type Occurrence } from '@guildhall/application/contracts/calendar';
import { byId, localDateOf } from '@guildhall/application/kernel';
import { weekdaysOf } from '@guildhall/domain/calendar';
import {
  type Action,
  choiceFilter,
  factsCard,
  factsOf,
  grid,
  link,
  listCard,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  prose,
  proseCard,
  teamCell,
  type View,
} from '../kernel/index.ts';
import type { CalendarAccess, Services } from './access.ts';
import { answerBadge, changeBadge, weekdayNames, whenOf } from './cells.ts';
import { pageOf } from './entry-page.ts';

const takesAttendance = ({ actor, now }: PageContext, { entry, cancelled, startsOn }: Occurrence): boolean =>
  calendarPolicy.manage(actor, entry.teamId) && !cancelled && startsOn <= localDateOf(now, entry.timeZone);

function answerCard(context: PageContext, { id, entry }: Occurrence, own: Answer | undefined): View {
  const { t } = context;
  const button = (reply: 'yes' | 'maybe' | 'no'): Action =>
    post(t(`gathering.reply.${reply}`), `/calendar/${id}/answer/${reply}`, { id: `reply-${reply}` });
  const isComing = own?.state === 'yes' || own?.state === 'waiting';
  return listCard({
    title: t('gathering.yourAnswer'),
    items: [],
    empty: t(`gathering.youSaid.${own?.state ?? 'open'}`, { guests: own?.guests ?? 0 }),
    actions: [
      !isComing && { ...button('yes'), tone: 'primary' },
      entry.guestsEach + (own?.guests ?? 0) > 0 && modal(t('gathering.field.guests'), `/calendar/${id}/guests`),
      own?.state !== 'maybe' && button('maybe'),
      own?.state !== 'no' && button('no'),
    ],
  });
}

function organising(context: PageContext, occurrence: Occurrence): Maybe<Action>[] {
  const { t, now } = context;
  const { id, entry, cancelled, moved, endsAt } = occurrence;
  const [isSeries, isOpen] = [entry.repeat !== 'never', endsAt > now && !cancelled];
  return [
    isOpen && modal(t('gathering.invite'), `/calendar/${id}/invite`, { icon: 'send' }),
    takesAttendance(context, occurrence) &&
      modal(t('gathering.walkIn'), `/calendar/${id}/attendance`, { icon: 'user-check' }),
    link(t(isSeries ? 'gathering.editSeries' : 'form.edit'), `/calendar/entries/${entry.id}/edit`, { icon: 'pencil' }),
    isOpen && (isSeries || moved) && modal(t('gathering.move'), `/calendar/${id}/move`, { icon: 'calendar-share' }),
    isOpen && modal(t('gathering.cancel'), `/calendar/${id}/cancel`, { icon: 'calendar-x' }),
    cancelled && endsAt > now && post(t('gathering.reinstate'), `/calendar/${id}/reinstate`, { icon: 'rotate' }),
    modal(t(isSeries ? 'gathering.deleteSeries' : 'form.delete'), `/calendar/entries/${entry.id}/delete`, {
      icon: 'trash',
      tone: 'danger',
    }),
  ];
}

export function occurrencePages({ calendar, people, teams }: Services, access: CalendarAccess): PageRoute[] {
  function answersGrid(context: PageContext, occurrence: Occurrence, manages: boolean): Promise<View> {
    const { t, actor } = context;
    const mark = (name: string, personId: string, what: 'attended' | 'missed', icon: string): Action =>
      post(t(`gathering.mark.${what}`, { name }), `/calendar/${occurrence.id}/attendance/${personId}/${what}`, {
        icon,
        iconOnly: true,
      });
    return grid(context, {
      title: t(manages ? 'gathering.answers' : 'gathering.coming'),
      schema: answerQuery,
      filters: { state: manages && choiceFilter(context, 'gathering', 'state', answer.shape.state.options) },
      async load(query) {
        const { total, rows } = await calendar.seenBy(actor).listAnswers(occurrence.id, query);
        const named = byId(await people.getByIds(rows.map(({ personId }) => personId)));
        return { total, rows: rows.map((row) => ({ ...row, person: personCell(context, named.get(row.personId)) })) };
      },
      columns: [
        { label: t('gathering.field.personId'), cell: ({ person }) => person },
        {
          label: t('gathering.field.state'),
          cell: (row) => [
            answerBadge(context, row),
            row.guests > 0 && { text: t('gathering.withGuests', { guests: row.guests }), muted: true },
            row.attended !== null && {
              text: t(`gathering.attended.${row.attended}`),
              badge: row.attended ? 'green' : 'red',
            },
          ],
        },
      ],
      actions: ({ person, personId, attended }) =>
        takesAttendance(context, occurrence)
          ? [
              attended !== true && mark(person.text, personId, 'attended', 'check'),
              attended !== false && mark(person.text, personId, 'missed', 'x'),
            ]
          : [],
      empty: t('gathering.noAnswers'),
    });
  }

  return [
    page('/calendar/:id', access.see, async (context, occurrence) => {
      const { t, actor, now } = context;
      const { id, entry, cancelled, endsAt } = occurrence;
      const [seen, manages] = [calendar.seenBy(actor), calendarPolicy.manage(actor, entry.teamId)];
      const [[own], count, [team], answers, history] = await Promise.all([
        seen.ownAnswers([id]),
        seen.headcount(id),
        teams.seenBy(actor).getByIds(entry.teamId ? [entry.teamId] : []),
        answersGrid(context, occurrence, manages),
        manages ? context.panels('history', entry.id) : [],
      ]);
      const facts = factsOf(context, 'gathering', {
        location: entry.location !== null && { text: entry.location },
        teamId: team ? teamCell(context, team) : entry.teamId === null && { text: t('gathering.everyone') },
        repeat: entry.repeat !== 'never' && { text: t(`gathering.every.${entry.repeat}`, { count: entry.interval }) },
        weekdays: entry.alsoEvery.length > 0 && { text: weekdayNames(context, weekdaysOf(entry)) },
        lastOn: entry.lastOn !== null && { text: context.date(entry.lastOn) },
        capacity: { text: t('gathering.headcount', { ...count, capacity: entry.capacity ?? 0 }) },
      });
      return {
        title: entry.title,
        subtitle: whenOf(context, occurrence),
        parent: { text: t('gathering.plural'), href: `/calendar?month=${occurrence.startsOn.slice(0, 7)}` },
        badges: [changeBadge(context, occurrence)],
        actions: manages ? organising(context, occurrence) : [],
        main: [
          ...(cancelled || endsAt <= now ? [] : [answerCard(context, occurrence, own)]),
          factsCard({ facts }),
          ...(entry.description ? [proseCard({ prose: (await prose({ source: entry.description })).view })] : []),
          answers,
        ],
        aside: history,
      };
    }),

    page('/calendar/entries/:id', access.seeEntry, async ({ actor }, entry) => ({
      to: await pageOf(calendar.seenBy(actor), entry),
    })),
  ];
}
