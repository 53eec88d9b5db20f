import { cardPayment, newRefund, vendor, vendorKeys } from '@guildhall/application/contracts/cards';
import { billQuery } from '@guildhall/application/contracts/payments';
import { z } from 'zod';
import { type ApiRoute, anyone, api, fresh, readerFor } from '../kernel/index.ts';
import type { CardsAccess, Services } from './access.ts';
import { vendorPageFor } from './vendor-page.ts';

export function cardsApi({ cards, payments, organisation }: Services, access: CardsAccess): ApiRoute[] {
  const { finance } = access;
  return [
    api('GET /card-vendor', {
      name: 'vendor',
      summary: 'See whether cards are on',
      access: finance,
      response: vendor,
      handle: () => cards.vendor(),
    }),
    api('PUT /card-vendor', {
      name: 'connect',
      summary: "Set Stripe's keys",
      access: fresh(finance),
      body: vendorKeys,
      handle: ({ actor, body }) => cards.connect(actor.id, body),
    }),
    api('DELETE /card-vendor', {
      name: 'disconnect',
      summary: "Remove Stripe's keys",
      access: finance,
      countsFailures: true,
      handle: ({ actor }) => cards.disconnect(actor.id),
    }),
    api('POST /card-vendor/poll', {
      name: 'poll',
      summary: 'Ask Stripe now for what has not been booked',
      access: finance,
      countsFailures: true,
      handle: () => cards.poll(),
    }),
    api('POST /card-vendor/webhook', {
      name: 'receive',
      summary: "Take one of Stripe's events, signed in the header Stripe-Signature",
      access: anyone,
      signatureHeader: 'stripe-signature',
      countsFailures: true,
      handle: ({ signed }) => cards.receive(signed.text, signed.signature),
    }),
    api('POST /bills/:id/card', {
      name: 'start',
      summary: 'Get the address at which to pay your bill by card',
      access: access.pay,
      query: billQuery.pick({ language: true }),
      response: z.object({ url: z.string() }),
      countsFailures: true,
      async handle({ subject, query, baseUrl }) {
        const reader = readerFor(query.language, (await organisation.get()).timeZone);
        return { url: await cards.start(subject.id, vendorPageFor(reader, subject, baseUrl())) };
      },
    }),
    api('GET /bills/:id/card-payments', {
      name: 'paymentsOf',
      summary: "List a bill's card payments, with their refunds",
      access: finance,
      response: cardPayment.array().readonly(),
      handle: async ({ params }) => cards.paymentsOf((await payments.get(params.id)).id),
    }),
    api('POST /card-payments/:id/refund', {
      name: 'refund',
      summary: 'Give money back to the card',
      access: access.payment,
      body: newRefund,
      response: cardPayment,
      countsFailures: true,
      handle: ({ actor, subject, body }) => cards.refund(actor.id, subject.id, body),
    }),
  ];
}
