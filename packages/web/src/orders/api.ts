import {
  checkout,
  clientCheckout,
  order,
  orderQuery,
  ownOrderQuery,
  payment,
  sales,
} from '@guildhall/application/contracts/orders';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, signedIn } from '../kernel/index.ts';
import type { OrdersAccess, Services } from './access.ts';
import { inLanguage } from './basket-api.ts';

export function ordersApi({ orders, audit }: Services, access: OrdersAccess): ApiRoute[] {
  return [
    api('POST /orders', {
      name: 'checkOut',
      summary: 'Order what is in your basket',
      access: signedIn,
      body: checkout,
      response: order,
      status: 201,
      handle: ({ actor, body }) => orders.checkOut({ personId: actor.id }, body),
    }),
    api('POST /client-orders', {
      name: 'checkOutForClient',
      summary: 'Order what is in your basket for a client',
      access: access.staff,
      body: clientCheckout,
      response: order,
      status: 201,
      handle: ({ actor, body }) => orders.checkOutForClient({ personId: actor.id }, body),
    }),
    api('GET /my-orders', {
      name: 'listOwn',
      summary: 'List your orders, newest first',
      access: signedIn,
      query: ownOrderQuery,
      response: pageSchema(order),
      handle: ({ actor, query }) => orders.list({ ...query, personId: actor.id }),
    }),
    api('GET /orders', {
      name: 'list',
      summary: 'List all orders, newest first',
      access: access.staff,
      query: orderQuery,
      response: pageSchema(order),
      handle: ({ query }) => orders.list(query),
    }),
    api('GET /orders/:id', {
      name: 'get',
      summary: 'Read an order',
      access: access.see,
      response: order,
      handle: async ({ subject }) => subject,
    }),
    api('POST /orders/:id/payment', {
      name: 'recordPayment',
      summary: 'Record that an order has been paid in full',
      access: access.manage,
      body: payment,
      response: order,
      handle: ({ actor, subject, body }) => orders.recordPayment(actor.id, subject.id, body),
    }),
    api('POST /orders/:id/fulfil', {
      name: 'fulfil',
      summary: 'Mark a paid order as handed over or sent',
      access: access.manage,
      response: order,
      handle: ({ actor, subject }) => orders.fulfil(actor.id, subject.id),
    }),
    api('POST /orders/:id/cancel', {
      name: 'cancel',
      summary: 'Cancel an order and return its stock',
      access: access.see,
      response: order,
      handle: ({ actor, subject }) => access.cancel(actor, subject),
    }),
    historyApi(audit, '/orders/:id', 'an order', access.manage),
    api('GET /sales', {
      name: 'sales',
      summary: 'Sum up the last twelve months, in each currency',
      access: access.staff,
      query: inLanguage,
      response: sales.array().readonly(),
      handle: ({ query }) => orders.sales(query.language),
    }),
  ];
}
