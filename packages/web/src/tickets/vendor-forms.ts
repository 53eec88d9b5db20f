import { newCodeBatch, pretixAccount, ticketTailorAccount } from '@guildhall/application/contracts/tickets';
import { confirmation, form, fresh, type PageRoute, redirect } from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { pathOf } from './frame.ts';

const secret = { type: 'password', autocomplete: 'off' } as const;

export function vendorForms({ tickets, campaigns }: Services, { event: access }: TicketsAccess): PageRoute[] {
  async function connectionTo(vendor: string, id: string) {
    const { connection } = await tickets.status(id);
    return connection?.vendor === vendor ? connection : undefined;
  }

  return [
    form('/ticket-events/:id/vendor/pretix', {
      access: fresh(access.administer),
      entity: 'ticketVendor',
      schema: pretixAccount,
      async describe({ t }, { id }) {
        const { url = 'https://pretix.eu', vendorEvent, donationProducts } = (await connectionTo('pretix', id)) ?? {};
        const [organizer, event] = vendorEvent?.split('/') ?? [];
        return {
          title: t('ticketEvent.vendor.pretix'),
          intro: t('ticketVendor.connectIntro'),
          cancel: pathOf(id, 'settings'),
          fields: {
            url: {},
            organizer: { half: true },
            event: { half: true },
            token: secret,
            donationProducts: { type: 'list' },
          },
          values: { url, organizer, event, donationProducts },
        };
      },
      async submit({ actor, t }, { id }, input) {
        await tickets.connectPretix(actor.id, id, input);
        return redirect(pathOf(id, 'settings'), t('ticketVendor.connected'));
      },
    }),

    form('/ticket-events/:id/vendor/ticket-tailor', {
      access: fresh(access.administer),
      entity: 'ticketVendor',
      schema: ticketTailorAccount,
      describe: async ({ t }, { id }) => ({
        title: t('ticketEvent.vendor.ticketTailor'),
        intro: t('ticketVendor.connectIntro'),
        cancel: pathOf(id, 'settings'),
        fields: { url: false, eventCode: {}, apiKey: secret, signingSecret: secret },
        values: { eventCode: (await connectionTo('ticketTailor', id))?.vendorEvent },
      }),
      async submit({ actor, t }, { id }, input) {
        // A proxy that was set through the API stays.
        await tickets.connectTicketTailor(actor.id, id, {
          ...input,
          url: (await connectionTo('ticketTailor', id))?.url,
        });
        return redirect(pathOf(id, 'settings'), t('ticketVendor.connected'));
      },
    }),

    confirmation('/ticket-events/:id/vendor/remove', {
      access: access.administer,
      describe: ({ t }, { id }) => ({
        title: t('ticketVendor.disconnect'),
        intro: t('ticketVendor.disconnectIntro'),
        submit: t('ticketVendor.disconnect'),
        cancel: pathOf(id, 'settings'),
      }),
      async submit({ actor, t }, { id }) {
        await tickets.disconnect(actor.id, id);
        return redirect(pathOf(id, 'settings'), t('action.ticketEvent.disconnected'));
      },
    }),

    form('/ticket-events/:id/codes', {
      access: access.manage,
      entity: 'ticketCodes',
      schema: newCodeBatch,
      async describe({ t, query }, { id, currency }) {
        const [{ connection }, { rows }] = await Promise.all([tickets.status(id), campaigns.list({ limit: 200 })]);
        const open = rows.filter(({ state }) => state !== 'completed');
        return {
          title: t('ticketCodes.make'),
          intro: t('ticketCodes.intro'),
          submit: t('ticketCodes.make'),
          cancel: pathOf(id, 'settings'),
          fields: {
            campaignId: { type: 'select', options: open.map(({ id, name }) => ({ value: id, label: name })) },
            count: { type: 'integer', half: true },
            validUntil: { type: 'date', half: true },
            percent: { type: 'integer', half: true },
            amount: { type: 'money', currency, half: true },
            ticketType: {
              type: 'select',
              options: (connection?.ticketTypes ?? []).map(({ id, name }) => ({ value: id, label: name })),
            },
          },
          values: { campaignId: query.campaignId },
        };
      },
      async submit({ actor, t, back }, { id }, input) {
        await tickets.orderCodes(actor.id, id, input);
        return redirect(back ?? pathOf(id, 'settings'), t('ticketCodes.ordered'));
      },
    }),
  ];
}
