import { payment } from '@guildhall/application/contracts/orders';
import { action, codeOptions, confirmation, form, type PageRoute, redirect } from '../kernel/index.ts';
import type { OrdersAccess, Services } from './access.ts';

export function orderForms({ orders }: Services, access: OrdersAccess): PageRoute[] {
  return [
    form('/orders/:id/payment', {
      access: access.manage,
      entity: 'order',
      schema: payment,
      describe: (context, { id, number, total }) => ({
        title: context.t('order.recordPayment'),
        intro: context.t('order.paymentIntro', { number, total: context.money(total) }),
        cancel: `/orders/${id}`,
        fields: {
          paymentMethod: {
            type: 'select',
            options: codeOptions(context, 'order.paymentMethod', payment.shape.paymentMethod.options),
          },
          paymentReference: {},
        },
      }),
      async submit({ actor, back, t }, { id, number }, input) {
        await orders.recordPayment(actor.id, id, input);
        return redirect(back ?? `/orders/${id}`, t('order.news.paid', { number }));
      },
    }),

    action('/orders/:id/fulfil', access.manage, async ({ actor, t }, { id }) =>
      t('order.news.fulfilled', { number: (await orders.fulfil(actor.id, id)).number }),
    ),

    confirmation('/orders/:id/cancel', {
      access: access.see,
      describe: ({ t, money }, { id, number, paidAt, total }) => ({
        title: t('order.cancelTitle', { number }),
        intro: paidAt ? t('order.cancelPaidIntro', { total: money(total) }) : t('order.cancelIntro'),
        submit: t('order.cancel'),
        cancel: `/orders/${id}`,
      }),
      async submit({ actor, t }, order) {
        const { id, number } = await access.cancel(actor, order);
        return redirect(`/orders/${id}`, t('order.news.cancelled', { number }));
      },
    }),
  ];
}
