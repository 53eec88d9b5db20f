import type { SyncStatus, TicketEvent } from '@guildhall/application/contracts/tickets';
import { ticketsPolicy } from '@guildhall/application/tickets';
import {
  action,
  factsCard,
  factsOf,
  link,
  listCard,
  modal,
  type PageContext,
  type PageRoute,
  page,
  post,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services, TicketsAccess } from './access.ts';
import { framed, pathOf } from './frame.ts';
import { webhookUrlOf } from './webhook-url.ts';

const webhookView = view<{ readonly intro: string; readonly url: string }>('tickets/webhook');

const paths = { pretix: 'pretix', ticketTailor: 'ticket-tailor' } as const;

function vendorCard({ t, actor }: PageContext, { id }: TicketEvent, connection: SyncStatus['connection']): View {
  const [path, administers] = [`${pathOf(id)}/vendor`, ticketsPolicy.administer(actor)];
  const offers = Object.entries(paths).map(([vendor, end]) => ({
    title: { text: t(`ticketEvent.vendor.${vendor}`) },
    actions: [link(t('ticketVendor.connect'), `${path}/${end}`)],
  }));
  const own = connection && {
    title: { text: t(`ticketEvent.vendor.${connection.vendor}`) },
    details: [{ text: connection.vendorEvent }, { text: connection.url, muted: true }],
    actions: [
      administers && link(t('form.edit'), `${path}/${paths[connection.vendor]}`),
      administers && modal(t('ticketVendor.disconnect'), `${path}/remove`, { tone: 'danger' }),
    ],
  };
  return listCard({
    title: t('ticketEvent.field.vendor'),
    actions: [connection && post(t('ticketVendor.test'), `${path}/test`, { icon: 'plug-connected' })],
    items: own ? [own] : administers ? offers : [],
    empty: t('ticketVendor.askAdmin'),
  });
}

export function settingsPages({ tickets }: Services, { event: access }: TicketsAccess): PageRoute[] {
  return [
    page('/ticket-events/:id/settings', access.manage, async (context, event) => {
      const { t, date, number, money, actor } = context;
      const { id, endsOn, salesEndOn, capacity, feePercent, feePerTicket, taxPercent } = event;
      const administers = ticketsPolicy.administer(actor);
      const [{ connection }, url, history] = await Promise.all([
        tickets.status(id),
        administers && webhookUrlOf(tickets, id, context.baseUrl),
        context.panels('history', id),
      ]);
      const facts = factsOf(context, 'ticketEvent', {
        endsOn: { text: date(endsOn) },
        salesEndOn: !!salesEndOn && { text: date(salesEndOn) },
        capacity: !!capacity && { text: number(capacity) },
        feePercent: feePercent !== null && { text: number(feePercent) },
        feePerTicket: feePerTicket && { text: money(feePerTicket) },
        taxPercent: taxPercent !== null && { text: number(taxPercent) },
      });
      const webhook =
        url && connection ? [webhookView({ url, intro: t(`ticketVendor.webhook.${connection.vendor}`) })] : [];
      return framed(
        context,
        event,
        'settings',
        [factsCard({ facts }), vendorCard(context, event, connection), ...webhook, ...history],
        [
          modal(t('form.edit'), `${pathOf(id)}/edit`, { icon: 'pencil' }),
          administers && modal(t('form.delete'), `${pathOf(id)}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
      );
    }),

    {
      ...action('/ticket-events/:id/vendor/test', access.manage, async ({ t }, { id }) =>
        t('ticketVendor.works', { name: await tickets.test(id) }),
      ),
      countsFailures: true,
    },
  ];
}
