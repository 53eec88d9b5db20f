import { newRefund, vendorKeys } from '@guildhall/application/contracts/cards';
import { balanceOf, isSettled } from '@guildhall/application/contracts/payments';
import { RuleViolation } from '@guildhall/domain/kernel';
import { action, confirmation, form, fresh, type PageRoute, page, redirect } from '../kernel/index.ts';
import type { CardsAccess, Services } from './access.ts';
import { vendorPageFor } from './vendor-page.ts';

/** What is saved before the vendor is asked must be committed by then. */
const outsideUnit = (route: PageRoute): PageRoute => ({ ...route, countsFailures: true });

export function cardPages({ cards, payments }: Services, access: CardsAccess): PageRoute[] {
  return [
    outsideUnit(
      action('/bills/:id/card', access.pay, async (context, bill) =>
        redirect(await cards.start(bill.id, vendorPageFor(context, bill, context.baseUrl))),
      ),
    ),

    // Coming back proves nothing, so the vendor is asked. If it does not answer, a webhook or the poll will tell.
    page('/bills/:id/card', access.pay, async ({ t }, { id }) => {
      await cards.check(id).catch((error: unknown) => {
        if (!(error instanceof RuleViolation)) throw error;
      });
      return redirect(`/bills/${id}`, isSettled(await payments.get(id)) ? t('card.thanks') : undefined);
    }),

    form('/card-payments/:id/refund', {
      access: access.payment,
      entity: 'entry',
      schema: newRefund,
      countsFailures: true,
      async describe({ t }, { billId, currency, refundable, version }) {
        const owedBack = -balanceOf(await payments.get(billId));
        return {
          title: t('card.refund'),
          intro: t('card.refundIntro'),
          submit: t('card.refund'),
          danger: true,
          cancel: `/bills/${billId}`,
          fields: { amount: { type: 'money', currency } },
          values: { amount: { amount: owedBack > 0 ? Math.min(owedBack, refundable) : refundable, currency }, version },
        };
      },
      async submit({ actor, t }, { id }, input) {
        const { billId, refunds } = await cards.refund(actor.id, id, input);
        return redirect(`/bills/${billId}`, t(`card.refundState.${refunds.at(-1)?.state}`));
      },
    }),

    form('/card-vendor', {
      access: fresh(access.finance),
      entity: 'card',
      schema: vendorKeys,
      describe: ({ t, baseUrl }) => ({
        title: t('card.connect'),
        intro: t('card.connectIntro', { url: new URL('/api/v1/card-vendor/webhook', baseUrl).href }),
        cancel: '/bills',
        fields: {
          secretKey: { type: 'password', autocomplete: 'off' },
          signingSecret: { type: 'password', autocomplete: 'off' },
        },
      }),
      async submit({ actor, t }, _, input) {
        await cards.connect(actor.id, input);
        return redirect('/bills', t('form.saved'));
      },
    }),

    outsideUnit(
      confirmation('/card-vendor/remove', {
        access: access.finance,
        describe: ({ t }) => ({
          title: t('card.disconnect'),
          intro: t('card.disconnectIntro'),
          submit: t('card.disconnect'),
          cancel: '/bills',
        }),
        async submit({ actor, t }) {
          await cards.disconnect(actor.id);
          return redirect('/bills', t('action.card.disconnected'));
        },
      }),
    ),

    outsideUnit(
      action('/card-vendor/poll', access.finance, async ({ t }) => {
        await cards.poll();
        return t('card.polled');
      }),
    ),
  ];
}
