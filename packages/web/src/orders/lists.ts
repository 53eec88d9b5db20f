import { type Order, orderQuery, order as orderSchema, ownOrderQuery } from '@guildhall/application/contracts/orders';
import {
  type Action,
  choiceFilter,
  grid,
  link,
  type Maybe,
  modal,
  type PageRoute,
  page,
  post,
  type Reader,
  signedIn,
} from '../kernel/index.ts';
import type { OrdersAccess, Services } from './access.ts';
import { stateCell, titleCell } from './lines.ts';

/** What staff would do next with the order. */
export function nextStep({ t }: Reader, { id, state }: Order, tone?: 'primary'): Maybe<Action> {
  if (state === 'placed') return modal(t('order.recordPayment'), `/orders/${id}/payment`, { icon: 'cash', tone });
  return state === 'paid' && post(t('order.fulfil'), `/orders/${id}/fulfil`, { icon: 'check', tone });
}

function columnsFor(reader: Reader) {
  const { t, day, money } = reader;
  return [
    { label: t('order.kind'), sort: 'number' as const, cell: (order: Order) => titleCell(reader, order) },
    { label: t('order.field.recipient'), cell: ({ recipient }: Order) => recipient !== null && { text: recipient } },
    { label: t('order.field.placedAt'), cell: ({ placedAt }: Order) => ({ text: day(placedAt), muted: true }) },
    { label: t('order.field.total'), cell: ({ total }: Order) => ({ text: money(total) }) },
    { label: t('order.field.state'), cell: (order: Order) => stateCell(reader, order) },
  ];
}

const stateFilter = (reader: Reader) => choiceFilter(reader, 'order', 'state', orderSchema.shape.state.options);

export function orderLists({ orders }: Services, access: OrdersAccess): PageRoute[] {
  return [
    page('/my-orders', signedIn, async (context) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: ownOrderQuery,
        filters: { state: stateFilter(context) },
        load: (query) => orders.list({ ...query, personId: actor.id }),
        columns: columnsFor(context),
        empty: t('order.noneOfMine'),
      });
      return {
        title: t('order.mine'),
        actions: [link(t('basket.title'), '/basket', { icon: 'shopping-cart' })],
        main: [list],
      };
    }),

    page('/orders', access.staff, async (context) => {
      const { t } = context;
      const list = await grid(context, {
        schema: orderQuery,
        filters: {
          state: stateFilter(context),
          personId: { label: t('order.field.personId'), any: t('grid.anyone'), picker: 'person' },
          clientId: { label: t('order.field.clientId'), any: t('grid.all'), picker: 'client' },
        },
        load: (query) => orders.list(query),
        columns: columnsFor(context),
        actions: (order) => [nextStep(context, order)],
        empty: t('order.empty'),
      });
      return {
        title: t('order.plural'),
        subtitle: t('order.forClientHint'),
        actions: [link(t('order.sales'), '/sales', { icon: 'chart-bar' })],
        main: [list],
      };
    }),
  ];
}
