import type { TicketEvent } from '@guildhall/application/contracts/tickets';
import { ticketsPolicy } from '@guildhall/application/tickets';
import { type Action, type Maybe, type Outcome, type PageContext, type View, view } from '../kernel/index.ts';

const tabsView = view<{ readonly tabs: readonly { text: string; href: string; current: boolean }[] }>('tickets/tabs');

const tabs = ['sales', 'tickets', 'unmatched', 'status', 'settings'] as const;
type Tab = (typeof tabs)[number];

export const pathOf = (eventId: string, tab: Tab = 'sales'): string =>
  `/ticket-events/${eventId}${tab === 'sales' ? '' : `/${tab}`}`;

/** One of an event's pages, under the tabs to the others. */
export function framed(
  { t, actor }: PageContext,
  event: TicketEvent,
  current: Tab,
  main: readonly View[],
  actions: readonly Maybe<Action>[] = [],
): Outcome {
  const shown = tabs.filter((tab) => tab !== 'settings' || ticketsPolicy.manage(actor));
  return {
    title: event.name,
    under: '/tickets',
    parent: { text: t('ticketEvent.plural'), href: '/ticket-events' },
    badges: [!event.name.includes(String(event.year)) && { text: String(event.year), badge: 'secondary' }],
    actions,
    main: [
      tabsView({
        tabs: shown.map((tab) => ({
          text: t(`ticket.tab.${tab}`),
          href: pathOf(event.id, tab),
          current: tab === current,
        })),
      }),
      ...main,
    ],
  };
}
