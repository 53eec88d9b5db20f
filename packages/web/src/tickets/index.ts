import { ticketsPolicy } from '@guildhall/application/tickets';
import type { Money } from '@guildhall/domain/kernel';
import type { WebModule } from '../kernel/index.ts';
import { type Services, ticketsAccess } from './access.ts';
import { ticketsApi } from './api.ts';
import { dashboardPages } from './dashboard.ts';
import { eventForms } from './event-forms.ts';
import { pathOf } from './frame.ts';
import { declarationActions, ticketPanels } from './panels.ts';
import { settingsPages } from './settings-page.ts';
import { statusPages } from './status-page.ts';
import { ticketPages } from './ticket-pages.ts';
import { vendorApi } from './vendor-api.ts';
import { vendorForms } from './vendor-forms.ts';

export function ticketsModule(services: Services): WebModule {
  const [access, { tickets }, { read }] = [ticketsAccess(services), services, ticketsPolicy];
  const pages = [dashboardPages, ticketPages, statusPages, settingsPages, eventForms, vendorForms, declarationActions];
  return {
    menu: [{ group: 'event', order: 48, label: 'ticket.plural', icon: 'ticket', href: '/tickets', visible: read }],
    pages: pages.flatMap((routes) => routes(services, access)),
    api: [...ticketsApi(services, access), ...vendorApi(services, access)],
    panels: ticketPanels(services),
    subjects: {
      ticketEvent: {
        names: async (actor, ids) =>
          (read(actor) ? await tickets.events() : [])
            .filter(({ id }) => ids.includes(id))
            .map(({ id, name }) => ({ id, text: name, href: pathOf(id) })),
        formats: { feePerTicket: ({ money }, fee: Money) => money(fee) },
      },
      ticket: {
        names: async (actor, ids) =>
          (read(actor) ? await tickets.getByIds(ids) : []).map(({ id, reference }) => ({ id, text: reference })),
      },
    },
  };
}
