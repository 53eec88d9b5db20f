import type { Sales, TicketEvent } from '@guildhall/application/contracts/tickets';
import { ticketsPolicy } from '@guildhall/application/tickets';
import { participations } from '@guildhall/domain/tickets';
import {
  alertCard,
  barChart,
  factsCard,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  redirect,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { framed, pathOf } from './frame.ts';

const weeklyChart = view<{
  readonly weeks: readonly { label: string; sold: number; projected: number; text: string }[];
  readonly largest: number;
  readonly isProjected: boolean;
}>('tickets/weeks');

function salesCards({ t, number, weekday, money }: PageContext, event: TicketEvent, sales: Sales): View[] {
  const { total, projected, weeks, types, participation, waiting, checkedIn } = sales;
  const priced = (amount: number) => ({ text: money({ amount, currency: event.currency }) });
  const bar = (value: number) => ({ value, text: number(value) });
  const isProjected = projected.sold > 0;
  return [
    factsCard({
      facts: [
        [
          t('ticket.sold'),
          {
            text: event.capacity
              ? t('ticket.soldOf', { sold: total.sold, capacity: event.capacity })
              : number(total.sold),
          },
        ],
        [t('ticket.revenue'), priced(total.revenue)],
        [t('ticket.fees'), total.fees > 0 && priced(total.fees)],
        [t('ticket.tax'), total.tax > 0 && priced(total.tax)],
        [t('ticket.net'), total.fees + total.tax > 0 && priced(total.revenue - total.fees - total.tax)],
        [t('ticket.donations'), total.donations > 0 && priced(total.donations)],
        [
          t('ticket.expected'),
          isProjected && {
            text: t('ticket.expectedFigures', {
              sold: total.sold + projected.sold,
              revenue: priced(total.revenue + projected.revenue).text,
            }),
          },
        ],
        [t('ticket.field.checkedIn'), checkedIn > 0 && { text: number(checkedIn) }],
        [t('ticket.tab.unmatched'), waiting > 0 && { text: number(waiting), href: pathOf(event.id, 'unmatched') }],
      ],
    }),
    weeklyChart({
      weeks: weeks.map((week) => ({
        label: weekday(week.startsOn),
        sold: week.actual.sold,
        projected: week.projected.sold,
        text:
          [
            week.actual.sold > 0 && number(week.actual.sold),
            week.projected.sold > 0 && `+${number(week.projected.sold)}`,
          ]
            .filter(Boolean)
            .join(' ') || '0',
      })),
      largest: Math.max(1, ...weeks.map((week) => week.actual.sold + week.projected.sold)),
      isProjected,
    }),
    barChart({
      title: t('ticket.byType'),
      series: [t('ticket.sold')],
      rows: types.map(({ type, sold }) => ({ label: type ?? t('ticket.noType'), bars: [bar(sold)] })),
      empty: t('ticket.noneSold'),
    }),
    barChart({
      title: t('ticket.participation'),
      series: [t('ticket.members')],
      rows: participations
        .filter((state) => participation[state] > 0)
        .map((state) => ({
          label: t(`ticket.participation.${state}`),
          href: `/people?participation-${event.year}=${state}`,
          bars: [bar(participation[state])],
        })),
      empty: t('ticket.noParticipants'),
    }),
  ];
}

export function dashboardPages({ tickets }: Services, access: TicketsAccess): PageRoute[] {
  const importLink = ({ t }: PageContext) =>
    link(t('import.of.tickets'), '/spreadsheets/tickets/import', { icon: 'file-import' });
  return [
    page('/tickets', access.readers, async () => {
      const current = await tickets.currentEvent();
      return redirect(current ? pathOf(current.id) : '/ticket-events');
    }),

    page('/ticket-events', access.readers, async (context) => {
      const { t, date, actor } = context;
      const items = (await tickets.events()).map(({ id, name, endsOn }) => ({
        title: { text: name, href: pathOf(id) },
        details: [{ text: date(endsOn), muted: true }],
      }));
      const manages = ticketsPolicy.manage(actor);
      return {
        title: t('ticket.plural'),
        actions: manages
          ? [modal(t('ticketEvent.new'), '/ticket-events/new', { icon: 'plus', tone: 'primary' }), importLink(context)]
          : [],
        main: [
          listCard({
            title: t('ticketEvent.plural'),
            items,
            empty: t(manages ? 'ticketEvent.empty' : 'ticketEvent.notSetUp'),
          }),
        ],
      };
    }),

    page('/ticket-events/:id', access.event.read, async (context, event) => {
      const { t, actor } = context;
      const [sales, { connection, runs }] = await Promise.all([tickets.sales(event.id), tickets.status(event.id)]);
      const isEmpty = sales.weeks.length === 0 && !connection;
      const isStale = connection && runs.find(({ state }) => state !== 'running')?.fault;
      const alerts = isEmpty || isStale ? [alertCard({ text: t(isEmpty ? 'ticket.empty' : 'ticket.stale') })] : [];
      const actions = [!connection && ticketsPolicy.manage(actor) && importLink(context)];
      return framed(context, event, 'sales', [...alerts, ...salesCards(context, event, sales)], actions);
    }),
  ];
}
