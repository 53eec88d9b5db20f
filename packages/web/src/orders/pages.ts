import type { Order } from '@guildhall/application/contracts/orders';
import { ordersPolicy } from '@guildhall/application/orders';
import {
  addressLines,
  alertCard,
  type Cell,
  factsCard,
  link,
  type Maybe,
  modal,
  type PageContext,
  type PageRoute,
  page,
  personCell,
  view,
} from '../kernel/index.ts';
import type { OrdersAccess, Services } from './access.ts';
import { type Lines, linesCard, orderLines, stateCell } from './lines.ts';
import { nextStep } from './lists.ts';

type Fact = readonly [label: string, cell: Maybe<Cell>];

const receiptView = view<{ seller: string; facts: readonly Fact[]; lines: Lines }>('orders/receipt');

/** What both the buyer and staff may read. */
async function factsOf(context: PageContext, order: Order): Promise<Fact[]> {
  const { t, dateTime } = context;
  const [address = []] = await addressLines(context, [order.address]);
  const fact = (name: keyof Order, text: string | null): Fact => [t(`order.field.${name}`), text ? { text } : null];
  const stamps = ['placedAt', 'paidAt', 'fulfilledAt', 'cancelledAt'] as const;
  return [
    fact('recipient', order.recipient),
    fact('address', address.join(', ')),
    ...stamps.map((name) => fact(name, order[name] && dateTime(order[name]))),
    fact('paymentMethod', order.paymentMethod && t(`order.paymentMethod.${order.paymentMethod}`)),
    fact('paymentReference', order.paymentReference),
  ];
}

export function orderPages({ clients, organisation, people }: Services, access: OrdersAccess): PageRoute[] {
  async function customerOf(context: PageContext, { personId, clientId }: Order): Promise<Fact> {
    if (personId !== null) return [context.t('order.field.personId'), personCell(context, await people.find(personId))];
    const [client] = await clients.getByIds(clientId ? [clientId] : [], { includeDeleted: true });
    return [context.t('order.field.clientId'), client && { text: client.name, href: `/clients/${client.id}` }];
  }

  return [
    page('/orders/:id', access.see, async (context, order) => {
      const { t } = context;
      const { id, number, state } = order;
      const isStaff = ordersPolicy.manage(context.actor);
      const facts = [...(isStaff ? [await customerOf(context, order)] : []), ...(await factsOf(context, order))];
      const isDue = state === 'placed' && order.personId === context.actor.id;
      const due = isDue
        ? [alertCard({ text: t('order.howToPay', { number, total: context.money(order.total) }) })]
        : [];
      return {
        title: t('order.title', { number }),
        parent: isStaff ? { text: t('order.plural'), href: '/orders' } : { text: t('order.mine'), href: '/my-orders' },
        badges: [stateCell(context, order)],
        actions: [
          isStaff && nextStep(context, order, 'primary'),
          link(t('order.receipt'), `/orders/${id}/receipt`, { icon: 'receipt' }),
          (state === 'placed' || (state === 'paid' && isStaff)) &&
            modal(t('order.cancel'), `/orders/${id}/cancel`, { icon: 'x', tone: 'danger' }),
        ],
        main: [
          ...due,
          ...(await context.panels('billed', id)),
          linesCard(orderLines(context, order)),
          factsCard({ text: order.note, facts }),
        ],
        aside: isStaff ? await context.panels('history', id) : [],
      };
    }),

    page('/orders/:id/receipt', access.see, async (context, order) => {
      const { t } = context;
      const { id, number, state } = order;
      const [{ name }, facts] = await Promise.all([organisation.get(), factsOf(context, order)]);
      return {
        title: t('order.receiptTitle', { number }),
        parent: { text: t('order.title', { number }), href: `/orders/${id}` },
        // On paper it must not pass for proof of a payment that was never made, or was given back.
        badges: [(state === 'placed' || state === 'cancelled') && stateCell(context, order)],
        narrow: true,
        main: [receiptView({ seller: name, facts, lines: orderLines(context, order) })],
      };
    }),
  ];
}
