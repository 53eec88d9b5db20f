import {
  codeBatch,
  newCodeBatch,
  pretixAccount,
  syncStatus,
  ticketTailorAccount,
} from '@guildhall/application/contracts/tickets';
import { z } from 'zod';
import { type ApiRoute, anyone, api, fresh } from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { webhookUrlOf } from './webhook-url.ts';

export function vendorApi({ tickets, campaigns }: Services, { event, managers }: TicketsAccess): ApiRoute[] {
  // It answers with an empty object, since a vendor may take only 200 for success.
  async function receive({ params, signed }: { params: { id: string }; signed: { text: string; signature: string } }) {
    await tickets.receive(params.id, signed.text, signed.signature);
    return {};
  }

  return [
    api('PUT /ticket-events/:id/vendor/pretix', {
      name: 'connectPretix',
      summary: 'Connect an event to pretix',
      access: fresh(event.administer),
      body: pretixAccount,
      handle: ({ actor, subject, body }) => tickets.connectPretix(actor.id, subject.id, body),
    }),
    api('PUT /ticket-events/:id/vendor/ticket-tailor', {
      name: 'connectTicketTailor',
      summary: 'Connect an event to Ticket Tailor',
      access: fresh(event.administer),
      body: ticketTailorAccount,
      handle: ({ actor, subject, body }) => tickets.connectTicketTailor(actor.id, subject.id, body),
    }),
    api('DELETE /ticket-events/:id/vendor', {
      name: 'disconnect',
      summary: "Remove the vendor's key, and keep the tickets",
      access: event.administer,
      handle: ({ actor, subject }) => tickets.disconnect(actor.id, subject.id),
    }),
    api('POST /ticket-events/:id/vendor/test', {
      name: 'test',
      summary: 'Ask the vendor for the name of the event',
      access: event.manage,
      response: z.object({ name: z.string() }),
      countsFailures: true,
      handle: async ({ subject }) => ({ name: await tickets.test(subject.id) }),
    }),
    api('GET /ticket-events/:id/vendor/webhook', {
      name: 'webhookUrl',
      summary: 'Get the address to give the vendor for webhooks',
      access: event.administer,
      response: z.object({ url: z.string().nullable() }),
      handle: async ({ subject, baseUrl }) => ({ url: await webhookUrlOf(tickets, subject.id, baseUrl()) }),
    }),
    api('GET /ticket-events/:id/status', {
      name: 'status',
      summary: 'See the connection and its latest runs',
      access: event.read,
      response: syncStatus,
      handle: ({ subject }) => tickets.status(subject.id),
    }),
    api('POST /ticket-events/:id/sync', {
      name: 'sync',
      summary: 'Queue a sync',
      access: event.manage,
      handle: ({ actor, subject }) => tickets.requestSync(actor.id, subject.id, 'request'),
    }),
    api('POST /ticket-events/:id/resync', {
      name: 'resync',
      summary: 'Queue a sync that reads everything again',
      access: event.administer,
      handle: ({ actor, subject }) => tickets.requestSync(actor.id, subject.id, 'resync'),
    }),
    api('POST /ticket-events/:id/webhooks/pretix', {
      name: 'receivePretix',
      summary: "Take one of pretix's notifications, with its password in Basic authentication",
      access: anyone,
      signatureHeader: 'authorization',
      response: z.object({}),
      handle: receive,
    }),
    api('POST /ticket-events/:id/webhooks/ticket-tailor', {
      name: 'receiveTicketTailor',
      summary: "Take one of Ticket Tailor's events, signed in the header Tickettailor-Webhook-Signature",
      access: anyone,
      signatureHeader: 'tickettailor-webhook-signature',
      response: z.object({}),
      handle: receive,
    }),
    api('POST /ticket-events/:id/codes', {
      name: 'orderCodes',
      summary: 'Have discount codes made at the vendor, for a campaign',
      access: event.manage,
      body: newCodeBatch,
      response: codeBatch,
      status: 201,
      handle: ({ actor, subject, body }) => tickets.orderCodes(actor.id, subject.id, body),
    }),
    api('GET /campaigns/:id/vendor-codes', {
      name: 'codeBatchesOf',
      summary: "See how far the making of a campaign's codes has come",
      access: managers,
      response: codeBatch.array().readonly(),
      handle: async ({ params }) => tickets.codeBatchesOf((await campaigns.get(params.id)).id),
    }),
  ];
}
