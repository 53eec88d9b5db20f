import {
  declaration,
  holderChoice,
  newTicketEvent,
  sales,
  standing,
  ticket,
  ticketEvent,
  ticketEventChanges,
  ticketQuery,
} from '@guildhall/application/contracts/tickets';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, signedIn } from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';

export function ticketsApi({ tickets, audit }: Services, access: TicketsAccess): ApiRoute[] {
  const { event } = access;
  return [
    api('GET /ticket-events', {
      name: 'events',
      summary: 'List the events that have tickets, latest first',
      access: access.readers,
      response: ticketEvent.array().readonly(),
      handle: () => tickets.events(),
    }),
    api('POST /ticket-events', {
      name: 'createEvent',
      summary: "Add a year's event",
      access: access.managers,
      body: newTicketEvent,
      response: ticketEvent,
      status: 201,
      handle: ({ actor, body }) => tickets.createEvent(actor.id, body),
    }),
    api('GET /ticket-events/:id', {
      name: 'getEvent',
      summary: 'Read an event',
      access: event.read,
      response: ticketEvent,
      handle: async ({ subject }) => subject,
    }),
    api('PATCH /ticket-events/:id', {
      name: 'updateEvent',
      summary: "Change an event's dates, fees or tax",
      access: event.manage,
      body: ticketEventChanges,
      response: ticketEvent,
      handle: ({ actor, subject, body }) => tickets.updateEvent(actor.id, subject.id, body),
    }),
    api('DELETE /ticket-events/:id', {
      name: 'deleteEvent',
      summary: 'Delete an event, with its tickets and participation',
      access: event.administer,
      handle: ({ actor, subject }) => tickets.deleteEvent(actor.id, subject.id),
    }),
    historyApi(audit, '/ticket-events/:id', 'an event', event.read),
    api('GET /ticket-events/:id/sales', {
      name: 'sales',
      summary: "Read an event's sales, by week and with the projection",
      access: event.read,
      response: sales,
      handle: ({ subject }) => tickets.sales(subject.id),
    }),
    api('GET /ticket-events/:id/tickets', {
      name: 'list',
      summary: "List an event's tickets",
      access: event.read,
      query: ticketQuery,
      response: pageSchema(ticket),
      handle: ({ subject, query }) => tickets.list(subject.id, query),
    }),
    api('GET /tickets/:id', {
      name: 'get',
      summary: 'Read a ticket',
      access: access.ticket.read,
      response: ticket,
      handle: async ({ subject }) => subject,
    }),
    api('PUT /tickets/:id/holder', {
      name: 'setHolder',
      summary: 'Match a ticket to a member, or call it a guest\u2019s',
      access: access.ticket.manage,
      body: holderChoice,
      response: ticket,
      handle: ({ actor, subject, body }) => tickets.setHolder(actor.id, subject.id, body),
    }),
    api('DELETE /tickets/:id/holder', {
      name: 'resetHolder',
      summary: 'Let the address decide who holds a ticket again',
      access: access.ticket.manage,
      response: ticket,
      handle: ({ actor, subject }) => tickets.resetHolder(actor.id, subject.id),
    }),
    api('GET /my-tickets', {
      name: 'mine',
      summary: 'List your tickets and participation, by year',
      access: signedIn,
      response: standing.array().readonly(),
      handle: ({ actor }) => tickets.standingsOf(actor.id),
    }),
    api('PUT /ticket-events/:id/declaration', {
      name: 'declare',
      summary: 'Say that you are not attending, or take that back',
      access: event.attend,
      body: declaration,
      handle: ({ actor, subject, body }) => tickets.declare(actor.id, subject.id, body),
    }),
  ];
}
