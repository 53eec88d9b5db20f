import { basket, itemChange, newItem, orderQuery } from '@guildhall/application/contracts/orders';
import { type ApiRoute, api, signedIn } from '../kernel/index.ts';
import type { Services } from './access.ts';

export const inLanguage = orderQuery.pick({ language: true });

export function basketApi({ orders }: Services): ApiRoute[] {
  const common = { access: signedIn, query: inLanguage, response: basket };
  return [
    api('GET /basket', {
      ...common,
      name: 'getBasket',
      summary: 'Read your basket, with the quote that checkout needs',
      handle: ({ actor, query }) => orders.getBasket({ personId: actor.id }, query.language),
    }),
    api('POST /basket/items', {
      ...common,
      name: 'addToBasket',
      summary: 'Put a product in your basket, or raise its quantity',
      body: newItem,
      handle: ({ actor, body, query }) => orders.addToBasket({ personId: actor.id }, body, query.language),
    }),
    api('PUT /basket/items/:id', {
      ...common,
      name: 'setQuantity',
      summary: 'Change the quantity of a product in your basket, or remove it',
      body: itemChange,
      handle: ({ actor, params, body, query }) =>
        orders.setQuantity({ personId: actor.id }, params.id, body, query.language),
    }),
  ];
}
