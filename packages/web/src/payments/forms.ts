import { accountChanges, balanceOf, newEntry, reversal } from '@guildhall/application/contracts/payments';
import { paymentsPolicy } from '@guildhall/application/payments';
import { allow, codeOptions, confirmation, form, fresh, guard, type PageRoute, redirect } from '../kernel/index.ts';
import type { PaymentsAccess, Services } from './access.ts';

export function paymentForms({ payments }: Services, access: PaymentsAccess): PageRoute[] {
  const entryForm = (movement: 'payment' | 'refund', record: 'recordPayment' | 'recordRefund'): PageRoute =>
    form(`/bills/:id/${movement}`, {
      access: access.manage,
      entity: 'entry',
      schema: newEntry,
      async describe(context, bill) {
        const { currency } = bill;
        const suggested = movement === 'payment' ? balanceOf(bill) : -balanceOf(bill);
        return {
          title: context.t(`bill.${record}`),
          intro: context.t(`entry.intro.${movement}`),
          cancel: `/bills/${bill.id}`,
          fields: {
            amount: { type: 'money', currency },
            method: { type: 'select', options: codeOptions(context, 'bill.method', newEntry.shape.method.options) },
            bookedOn: { type: 'date', optional: true },
            reason: {},
          },
          values: {
            amount: suggested > 0 ? { amount: suggested, currency } : null,
            method: 'transfer',
            bookedOn: await payments.today(),
          },
        };
      },
      async submit({ actor, t }, { id }, input) {
        await payments[record](actor.id, id, input);
        return redirect(`/bills/${id}`, t('entry.booked'));
      },
    });

  return [
    entryForm('payment', 'recordPayment'),
    entryForm('refund', 'recordRefund'),

    form('/ledger/:id/reverse', {
      access: guard(async (actor, { id }) => {
        allow(paymentsPolicy.manage(actor));
        return payments.getEntry(id);
      }),
      entity: 'entry',
      schema: reversal,
      describe: ({ t, money }, entry) => ({
        title: t('entry.reverse'),
        intro: t('entry.intro.reversal', { amount: money(entry) }),
        submit: t('entry.reverse'),
        danger: true,
        cancel: '/ledger',
        fields: { reason: {} },
      }),
      submit: async ({ actor, t }, { id }, input) =>
        redirect(`/bills/${(await payments.reverse(actor.id, id, input)).billId}`, t('entry.booked')),
    }),

    confirmation('/bills/remind', {
      access: access.finance,
      describe: ({ t }) => ({
        title: t('bill.remind'),
        intro: t('bill.remindIntro'),
        submit: t('bill.remind'),
        danger: false,
        cancel: '/bills',
      }),
      submit: async ({ actor, t }) =>
        redirect('/bills', t('bill.remindedCount', { count: await payments.remind(actor.id) })),
    }),

    form('/bank-account', {
      access: fresh(access.finance),
      entity: 'bankAccount',
      schema: accountChanges,
      describe: async ({ t }) => ({
        title: t('bankAccount.title'),
        cancel: '/bills',
        fields: { holder: {}, iban: {}, bic: {}, letterhead: { type: 'textarea' }, termDays: { type: 'integer' } },
        values: await payments.account(),
      }),
      async submit({ actor, t }, _, changes) {
        await payments.updateAccount(actor.id, changes);
        return redirect('/bills', t('form.saved'));
      },
    }),
  ];
}
