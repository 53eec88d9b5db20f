import { holderChoice, type Ticket, type TicketEvent, ticketQuery } from '@guildhall/application/contracts/tickets';
import { byId } from '@guildhall/application/kernel';
import { ticketsPolicy } from '@guildhall/application/tickets';
import { isDecided, matches, ticketStates } from '@guildhall/domain/tickets';
import {
  action,
  type Cell,
  choiceFilter,
  form,
  grid,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  post,
  redirect,
  type View,
} from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { framed, pathOf } from './frame.ts';

const stateTones = { valid: 'green', pending: 'yellow', void: 'secondary' } as const;

const titleOf = ({ name, email, reference }: Ticket): string => name ?? email ?? reference;

export function ticketPages({ tickets, people }: Services, access: TicketsAccess): PageRoute[] {
  function ticketGrid(context: PageContext, event: TicketEvent, isQueue: boolean): Promise<View> {
    const { t } = context;
    const manages = ticketsPolicy.manage(context.actor);
    const member = (person: { id: string; name: string } | undefined): Maybe<Cell> =>
      person && personCell(context, person);
    return grid(context, {
      schema: ticketQuery,
      exportable: manages,
      filters: {
        state: !isQueue && choiceFilter(context, 'ticket', 'state', ticketStates),
        match: !isQueue && choiceFilter(context, 'ticket', 'match', matches),
        personId: false,
      },
      async load(query) {
        const { total, rows } = await tickets.list(event.id, isQueue ? { ...query, match: 'waiting' } : query);
        const found = byId(
          await people.getByIds(rows.flatMap(({ personId, order }) => [personId ?? [], order.personId ?? []].flat())),
        );
        return {
          total,
          rows: rows.map((row) => ({ ...row, holder: found.get(row.personId), buyer: found.get(row.order.personId) })),
        };
      },
      columns: [
        { label: t('ticket.attendee'), sort: 'name', cell: (ticket) => ({ text: titleOf(ticket) }) },
        {
          label: t('column.tickets.email'),
          cell: ({ name, email }) => !!name && !!email && { text: email, muted: true },
        },
        { label: t('column.tickets.type'), sort: 'type', cell: ({ type }) => !!type && { text: type } },
        {
          label: t('ticket.field.state'),
          cell: ({ state, checkedIn }) => [
            { text: t(`ticket.state.${state}`), badge: stateTones[state] },
            checkedIn && { text: t('ticket.field.checkedIn'), badge: 'primary' },
          ],
        },
        {
          label: t('ticket.field.personId'),
          cell: ({ holder, match }) => member(holder) || { text: t(`ticket.match.${match}`), muted: true },
        },
        {
          label: t('ticket.order'),
          minor: true,
          cell: ({ reference, order, buyer }) => [
            { text: order.reference, muted: true },
            order.reference !== reference && (member(buyer) || (!!order.name && { text: order.name })),
          ],
        },
      ],
      actions(ticket) {
        const [path, name] = [`/tickets/${ticket.id}/holder`, titleOf(ticket)];
        return [
          manages && modal(t('ticket.matchNamed', { name }), path, { icon: 'user-search', iconOnly: true }),
          manages &&
            isQueue &&
            post(t('ticket.guestNamed', { name }), `${path}/guest`, { icon: 'user-off', iconOnly: true }),
          manages &&
            isDecided(ticket) &&
            post(t('ticket.resetNamed', { name }), `${path}/reset`, { icon: 'arrow-back-up', iconOnly: true }),
        ];
      },
      empty: t(isQueue ? 'ticket.queueEmpty' : 'ticket.empty'),
    });
  }

  return [
    page('/ticket-events/:id/tickets', access.event.read, async (context, event) =>
      framed(context, event, 'tickets', [await ticketGrid(context, event, false)]),
    ),
    page('/ticket-events/:id/unmatched', access.event.read, async (context, event) =>
      framed(context, event, 'unmatched', [await ticketGrid(context, event, true)]),
    ),

    form('/tickets/:id/holder', {
      access: access.ticket.manage,
      entity: 'ticket',
      schema: holderChoice,
      describe: ({ t }, ticket) => ({
        title: t('ticket.matchNamed', { name: titleOf(ticket) }),
        intro: t('ticket.matchIntro', { buyer: ticket.order.name ?? ticket.order.email ?? ticket.order.reference }),
        cancel: pathOf(ticket.eventId, 'unmatched'),
        fields: { personId: { picker: 'person', none: t('ticket.match.guest') } },
        values: ticket,
      }),
      async submit({ actor, t, back }, { id, eventId }, input) {
        await tickets.setHolder(actor.id, id, input);
        return redirect(back ?? pathOf(eventId, 'unmatched'), t('form.saved'));
      },
    }),
    action('/tickets/:id/holder/guest', access.ticket.manage, async ({ actor, t }, { id }) => {
      await tickets.setHolder(actor.id, id, { personId: null });
      return t('form.saved');
    }),
    action('/tickets/:id/holder/reset', access.ticket.manage, async ({ actor, t }, { id }) => {
      await tickets.resetHolder(actor.id, id);
      return t('form.saved');
    }),
  ];
}
