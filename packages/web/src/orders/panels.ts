import type { Order } from '@guildhall/application/contracts/orders';
import { ordersPolicy } from '@guildhall/application/orders';
import { listCard, type Panel, type Reader } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { stateCell, titleCell } from './lines.ts';
import { nextStep } from './lists.ts';

const limit = 5;

const itemOf = (reader: Reader, order: Order) => ({
  title: titleCell(reader, order),
  details: [
    order.recipient !== null && { text: order.recipient },
    { text: reader.money(order.total), muted: true },
    stateCell(reader, order),
  ],
  actions: [nextStep(reader, order)],
});

export function staffPanels({ orders }: Services): Panel[] {
  const panel = (slot: string, title: string, filterFor: (id: string) => Record<string, string>): Panel => ({
    slot,
    order: 60,
    async load(context, id) {
      const { t, actor } = context;
      if (!ordersPolicy.manage(actor)) return undefined;
      const filter = filterFor(id);
      const { total, rows } = await orders.list({ ...filter, limit });
      if (total === 0) return undefined;
      return listCard({
        title: t(title),
        items: rows.map((order) => itemOf(context, order)),
        more: total > limit && { text: t('grid.seeAll', { total }), href: `/orders?${new URLSearchParams(filter)}` },
        empty: '',
      });
    },
  });

  return [
    panel('home', 'order.toFulfil', () => ({ state: 'paid' })),
    panel('client', 'order.plural', (clientId) => ({ clientId })),
  ];
}
