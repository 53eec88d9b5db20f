import { newTicketEvent, ticketEventChanges } from '@guildhall/application/contracts/tickets';
import { confirmation, type Fields, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { pathOf } from './frame.ts';

const fieldsIn = (currency: string): Fields<typeof newTicketEvent> => ({
  name: {},
  year: { type: 'integer', half: true },
  endsOn: { type: 'date', half: true },
  salesEndOn: { type: 'date', half: true },
  capacity: { type: 'integer', half: true },
  feePercent: { type: 'percent', half: true },
  feePerTicket: { type: 'money', currency, half: true },
  taxPercent: { type: 'percent' },
});

export function eventForms({ tickets, organisation }: Services, access: TicketsAccess): PageRoute[] {
  return [
    form('/ticket-events/new', {
      access: access.managers,
      entity: 'ticketEvent',
      schema: newTicketEvent,
      async describe({ t, now }) {
        const [[latest], { currency }] = await Promise.all([tickets.events(), organisation.get()]);
        const { feePercent, taxPercent, year = 0 } = latest ?? {};
        return {
          title: t('ticketEvent.new'),
          cancel: '/ticket-events',
          fields: fieldsIn(currency),
          values: { feePercent, taxPercent, year: Math.max(year + 1, Number(now.slice(0, 4))) },
        };
      },
      submit: async ({ actor, t }, _, input) =>
        redirect(pathOf((await tickets.createEvent(actor.id, input)).id, 'settings'), t('form.saved')),
    }),

    form('/ticket-events/:id/edit', {
      access: access.event.manage,
      entity: 'ticketEvent',
      schema: ticketEventChanges,
      describe: (_, event) => ({
        title: event.name,
        cancel: pathOf(event.id, 'settings'),
        fields: fieldsIn(event.currency),
        values: event,
      }),
      async submit({ actor, t }, { id }, input) {
        await tickets.updateEvent(actor.id, id, input);
        return redirect(pathOf(id, 'settings'), t('form.saved'));
      },
    }),

    confirmation('/ticket-events/:id/delete', {
      access: access.event.administer,
      describe: ({ t }, { id, name }) => ({
        title: t('ticketEvent.delete', { name }),
        intro: t('ticketEvent.deleteIntro'),
        submit: t('form.delete'),
        cancel: pathOf(id, 'settings'),
      }),
      async submit({ actor, t }, { id }) {
        await tickets.deleteEvent(actor.id, id);
        return redirect('/ticket-events', t('action.ticketEvent.deleted'));
      },
    }),
  ];
}
