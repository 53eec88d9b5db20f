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

const done = ({ t }: Reader, claim: Claim) =>
  redirect(pathTo(claim), t(claim.state === 'draft' ? 'action.claim.rejected' : `action.claim.${claim.state}`));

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

  return [
    agreement('endorse', access.endorse),
    agreement('approve', access.settle),

    form('/claims/:id/reject', {
      access: access.reject,
      entity: 'claim',
      schema: rejection,
      describe: (context, { claim }) => ({
        ...wording(context, 'reject', claim),
        fields: { reason: { type: 'textarea' } },
      }),
      submit: async (context, { claim }, input) =>
        done(context, await claims.reject(context.actor.id, claim.id, input)),
    }),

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
