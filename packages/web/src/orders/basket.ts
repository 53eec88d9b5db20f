import { randomUUID } from 'node:crypto';
import { itemChange, newItem, type Shopper } from '@guildhall/application/contracts/orders';
import { ordersPolicy } from '@guildhall/application/orders';
import type { Actor } from '@guildhall/domain/kernel';
import { maximumQuantity } from '@guildhall/domain/orders';
import {
  action,
  anyone,
  link,
  type PageContext,
  type PageRoute,
  type Panel,
  page,
  parseQuery,
  redirect,
  view,
} from '../kernel/index.ts';
import type { Services } from './access.ts';
import { basketLines, type Lines } from './lines.ts';

const basketView = view<Lines & { maximumQuantity: number; canOrder: boolean }>('orders/basket');
const addView = view<{ productId: string; maximumQuantity: number }>('orders/add');

export const addToBasketPanel: Panel = {
  slot: 'product',
  order: 10,
  load: async (_context, productId) => addView({ productId, maximumQuantity }),
};

/** A stranger with no secret gets a new one, which leads to an empty basket. */
const shopperOf = ({ actor, visitor }: PageContext<Actor | undefined>): Shopper =>
  actor ? { personId: actor.id, visitor } : { visitor: visitor || randomUUID() };

/** Renews the cookie with each change, so that it lasts as long as the basket. */
const backToBasket = ({ personId, visitor }: Shopper, notice: string): ReturnType<typeof redirect> => ({
  ...redirect('/basket', notice),
  cookies: personId === undefined ? { visitor } : {},
});

export function basketPages({ orders }: Services): PageRoute[] {
  return [
    page('/basket', anyone, async (context) => {
      const { t, actor } = context;
      const basket = await orders.getBasket(shopperOf(context), context.language);
      const canOrder = basket.lines.length > 0 && basket.lines.every(({ obstacle }) => obstacle === null);
      return {
        title: t('basket.title'),
        parent: { text: t('basket.keepShopping'), href: '/shop' },
        actions: [
          canOrder &&
            actor &&
            ordersPolicy.manage(actor) &&
            link(t('order.forClient'), '/checkout/client', { icon: 'briefcase' }),
        ],
        main: [basketView({ ...basketLines(context, basket), maximumQuantity, canOrder })],
      };
    }),

    action('/basket/items', anyone, async (context) => {
      const { t, body, language } = context;
      const shopper = shopperOf(context);
      await orders.addToBasket(shopper, parseQuery(newItem.strip(), body, language), language);
      return backToBasket(shopper, t('basket.added'));
    }),

    action('/basket/items/:id', anyone, async (context) => {
      const { t, body, params, language } = context;
      const [shopper, change] = [shopperOf(context), parseQuery(itemChange.strip(), body, language)];
      await orders.setQuantity(shopper, params.id, change, language);
      return backToBasket(shopper, t(change.quantity === 0 ? 'basket.removed' : 'basket.updated'));
    }),
  ];
}
