import { type Claim, decision, payout, rejection } from '@guildhall/application/contracts/claims';
import { codeOptions, form, type PageRoute, type Reader, redirect } from '../kernel/index.ts';
import type { ClaimsAccess, Services } from './access.ts';
import { categoryOption, pathTo, payable } from './cells.ts';

const wording = ({ t, money }: Reader, step: string, claim: Claim) => ({
  title: t(`claim.step.${step}`),
  intro: t(`claim.intro.${step}`, { amount: money(payable(claim)) }),
  submit: t(`claim.step.${step}`),
  cancel: pathTo(claim),
  values: { version: claim.version },
});

const done = ({ t }: Reader, claim: Claim) => redirect(pathTo(claim), t(`action.claim.${claim.state}`));

export function decisionForms({ claims, payments }: Services, access: ClaimsAccess): PageRoute[] {
  const agreement = (step: 'endorse' | 'approve', who: ClaimsAccess['see']): PageRoute =>
    form(`/claims/:id/${step}`, {
      access: who,
      entity: 'claim',
      schema: decision,
      describe: (context, { claim }) => ({
        ...wording(context, step, claim),
        fields: { cap: { type: 'money', currency: claim.currency } },
      }),
      submit: async (context, { claim }, input) => done(context, await claims[step](context.actor.id, claim.id, input)),
    });

  const setback = (step: 'reject' | 'unpay', who: ClaimsAccess['see'], outcome: string): PageRoute =>
    form(`/claims/:id/${step}`, {
      access: who,
      entity: 'claim',
      schema: rejection,
      describe: (context, { claim }) => ({
        ...wording(context, step, claim),
        fields: { reason: { type: 'textarea' } },
      }),
      submit: async ({ t, actor }, { claim }, input) =>
        redirect(pathTo(await claims[step](actor.id, claim.id, input)), t(outcome)),
    });

  return [
    agreement('endorse', access.endorse),
    agreement('approve', access.settle),
    setback('reject', access.reject, 'action.claim.rejected'),
    setback('unpay', access.settle, 'action.claim.unpaid'),

    form('/claims/:id/pay', {
      access: access.settle,
      entity: 'claimPayment',
      schema: payout,
      describe: async (context, { claim }) => ({
        ...wording(context, 'pay', claim),
        fields: {
          categoryId: { type: 'select', options: (await claims.categories()).map(categoryOption) },
          method: {
            type: 'select',
            options: codeOptions(context, 'bill.method', payout.shape.method.options),
            half: true,
          },
          paidOn: { type: 'date', half: true },
        },
        values: {
          version: claim.version,
          categoryId: claim.categoryId,
          method: 'transfer',
          paidOn: await payments.today(),
        },
      }),
      submit: async (context, { claim }, input) => done(context, await claims.pay(context.actor.id, claim.id, input)),
    }),
  ];
}
