import type { Standing } from '@guildhall/application/contracts/tickets';
import { ticketsPolicy } from '@guildhall/application/tickets';
import {
  action,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  type Panel,
  post,
  type View,
} from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { pathOf } from './frame.ts';

const tones = { notAttending: 'secondary', ticketed: 'green', attended: 'primary', noShow: 'yellow' } as const;

function standingsCard({ t }: PageContext, standings: readonly Standing[], isOwn: boolean): View | undefined {
  const items = standings.map(({ event, isOver, participation, tickets }) => ({
    title: { text: event.name.includes(String(event.year)) ? event.name : `${event.name} ${event.year}` },
    details: [
      participation
        ? { text: t(`ticket.participation.${participation}`), badge: tones[participation] }
        : { text: t(isOwn && tickets.length === 0 ? 'ticket.noneOfYours' : 'ticket.condition.none'), muted: true },
      ...tickets.map(({ type, state, orderReference }) => ({
        text: [type, orderReference, state !== 'valid' && t(`ticket.state.${state}`)].filter(Boolean).join(' · '),
        muted: state !== 'valid',
      })),
    ],
    actions: [
      isOwn && !isOver && !participation && post(t('ticket.decline'), `${pathOf(event.id)}/decline`),
      isOwn &&
        !isOver &&
        participation === 'notAttending' &&
        post(t('ticket.undecline'), `${pathOf(event.id)}/undecline`),
    ],
  }));
  return items.length === 0
    ? undefined
    : listCard({ title: t(isOwn ? 'ticket.mine' : 'ticket.plural'), items, empty: '' });
}

export function ticketPanels({ tickets, campaigns }: Services): Panel[] {
  return [
    {
      slot: 'homeAside',
      order: 35,
      async load(context) {
        const coming = (await tickets.standingsOf(context.actor.id)).filter(({ isOver }) => !isOver);
        return standingsCard(context, coming, true);
      },
    },
    {
      slot: 'personAside',
      order: 45,
      async load(context, personId) {
        const isOwn = personId === context.actor.id;
        if (!isOwn && !ticketsPolicy.read(context.actor)) return undefined;
        return standingsCard(context, await tickets.standingsOf(personId), isOwn);
      },
    },
    {
      slot: 'campaign',
      order: 10,
      async load({ t, actor }, campaignId) {
        const event = ticketsPolicy.manage(actor) && (await tickets.currentEvent());
        if (!event || !(await tickets.status(event.id)).connection) return undefined;
        const [[campaign], batches] = await Promise.all([
          campaigns.getByIds([campaignId]),
          tickets.codeBatchesOf(campaignId),
        ]);
        return listCard({
          title: t('ticketCodes.plural'),
          actions: [
            campaign?.state !== 'completed' &&
              modal(t('ticketCodes.make'), `${pathOf(event.id)}/codes?campaignId=${campaignId}`),
          ],
          items: batches.map(({ made, count, state, fault }) => ({
            title: { text: t('ticketCodes.progress', { made, count }) },
            details: [
              { text: t(`ticketCodes.state.${state}`), muted: true },
              fault && { text: t(`ticketFault.${fault}`) },
            ],
          })),
          empty: t('ticketCodes.intro'),
        });
      },
    },
  ];
}

export function declarationActions({ tickets }: Services, access: TicketsAccess): PageRoute[] {
  return Object.entries({ decline: true, undecline: false }).map(([verb, notAttending]) =>
    action(`/ticket-events/:id/${verb}`, access.event.attend, async ({ actor, t }, { id }) => {
      await tickets.declare(actor.id, id, { notAttending });
      return t('form.saved');
    }),
  );
}
