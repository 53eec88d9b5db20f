import { type Buyer, checkout, clientCheckout, type Order } from '@guildhall/application/contracts/orders';
import { form, type PageContext, type PageRoute, redirect, signedIn, textOf, view } from '../kernel/index.ts';
import type { OrdersAccess, Services } from './access.ts';
import { basketLines, type Lines } from './lines.ts';

const summaryView = view<{ lines: Lines; quote: string }>('orders/summary');

const unasked = { quote: true, language: true } as const;
const address = { type: 'address', purpose: 'shipping' } as const;
const note = { type: 'textarea' } as const;

const buyerOf = ({ actor, visitor }: PageContext): Buyer => ({ personId: actor.id, visitor });
const agreedIn = ({ body, language }: PageContext) => ({ quote: textOf(body, 'quote'), language });
const toOrder = ({ t }: PageContext, { id, number }: Order) =>
  redirect(`/orders/${id}`, t('order.placedNotice', { number }));

export function checkoutForms({ orders, people }: Services, access: OrdersAccess): PageRoute[] {
  /** The quote is drawn with the prices that it stands for, so a form can only agree to what it shows. */
  async function summary(context: PageContext) {
    const basket = await orders.getBasket(buyerOf(context), context.language);
    return {
      preface: summaryView({ lines: basketLines(context, basket), quote: basket.quote }),
      submit: context.t('order.place'),
      cancel: '/basket',
    };
  }

  return [
    form('/checkout', {
      access: signedIn,
      entity: 'order',
      schema: checkout.omit(unasked),
      async describe(context) {
        const personId = context.actor.id;
        const [previous] = (await orders.list({ personId, limit: 1, countUpTo: 1 })).rows;
        return {
          ...(await summary(context)),
          title: context.t('order.checkout'),
          intro: context.t('order.checkoutIntro'),
          fields: { recipient: { autocomplete: 'name' }, address, note },
          values: { recipient: previous?.recipient ?? (await people.get(personId)).name, address: previous?.address },
        };
      },
      submit: async (context, _, input) =>
        toOrder(context, await orders.checkOut(buyerOf(context), { ...input, ...agreedIn(context) })),
    }),

    form('/checkout/client', {
      access: access.staff,
      entity: 'order',
      schema: clientCheckout.omit(unasked),
      describe: async (context) => ({
        ...(await summary(context)),
        title: context.t('order.forClient'),
        intro: context.t('order.forClientIntro'),
        fields: { clientId: { picker: 'client' }, address: { ...address, optional: true }, note },
      }),
      submit: async (context, _, input) =>
        toOrder(context, await orders.checkOutForClient(buyerOf(context), { ...input, ...agreedIn(context) })),
    }),
  ];
}
