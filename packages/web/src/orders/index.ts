import { ordersPolicy } from '@guildhall/application/orders';
import type { WebModule } from '../kernel/index.ts';
import { ordersAccess, type Services } from './access.ts';
import { ordersApi } from './api.ts';
import { addToBasketPanel, basketPages } from './basket.ts';
import { basketApi } from './basket-api.ts';
import { checkoutForms } from './checkout.ts';
import { orderForms } from './forms.ts';
import { orderLists } from './lists.ts';
import { orderPages } from './pages.ts';
import { staffPanels } from './panels.ts';
import { salesPage } from './sales.ts';

export function ordersModule(services: Services): WebModule {
  const access = ordersAccess(services);
  const visible = ordersPolicy.manage;
  return {
    menu: [
      { group: 'shop', order: 20, label: 'order.mine', icon: 'receipt', href: '/my-orders', ownThings: true },
      { group: 'shop', order: 40, label: 'order.plural', icon: 'truck-delivery', href: '/orders', visible },
    ],
    pages: [
      ...basketPages(services),
      ...checkoutForms(services, access),
      ...orderLists(services, access),
      ...orderPages(services, access),
      ...orderForms(services, access),
      salesPage(services, access),
    ],
    panels: [addToBasketPanel, ...staffPanels(services)],
    api: [...basketApi(services), ...ordersApi(services, access)],
    subjects: {
      order: {
        names: async (actor, ids) =>
          (await services.orders.getByIds(ids))
            .filter((order) => ordersPolicy.see(actor, order))
            .map(({ id, number }) => ({ id, text: `#${number}`, href: `/orders/${id}` })),
      },
    },
  };
}
