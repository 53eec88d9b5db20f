import { claimChanges, newClaim, newLine, payee, receiptBytes } from '@guildhall/application/contracts/claims';
import type { Actor } from '@guildhall/domain/kernel';
import { confirmation, type Fields, form, members, type PageRoute, redirect } from '../kernel/index.ts';
import type { ClaimsAccess, Services } from './access.ts';
import { categoryOption, pathTo, payable } from './cells.ts';

export function draftForms({ claims, payments, people }: Services, access: ClaimsAccess): PageRoute[] {
  const fields = async (actor: Actor): Promise<Fields<typeof newClaim>> => ({
    title: {},
    categoryId: { type: 'select', options: (await access.categoriesFor(actor)).map(categoryOption) },
  });

  return [
    form('/claims/new', {
      access: members,
      entity: 'claim',
      schema: newClaim,
      describe: async ({ t, actor }) => ({
        title: t('claim.new'),
        submit: t('claim.toReceipt'),
        cancel: '/claims',
        fields: await fields(actor),
      }),
      async submit({ actor }, _, input) {
        await access.allowCategory(actor, input.categoryId);
        return redirect(`${pathTo(await claims.create(actor.id, input))}/lines/new`);
      },
    }),

    form('/claims/:id/edit', {
      access: access.edit,
      entity: 'claim',
      schema: claimChanges,
      describe: async ({ t, actor }, { claim }) => ({
        title: t('claim.step.edit'),
        cancel: pathTo(claim),
        fields: await fields(actor),
        values: claim,
      }),
      async submit({ actor, t }, { claim }, changes) {
        await access.allowCategory(actor, changes.categoryId);
        return redirect(pathTo(await claims.update(actor.id, claim.id, changes)), t('form.saved'));
      },
    }),

    form('/claims/:id/lines/new', {
      access: access.edit,
      entity: 'claim',
      schema: newLine,
      uploadBytes: receiptBytes,
      describe: async ({ t }, { claim }) => ({
        title: t('claim.addLine'),
        submit: t('form.add'),
        cancel: pathTo(claim),
        fields: {
          // With these types named, a phone offers its camera and converts its own format to JPEG.
          receipt: { type: 'file', accept: 'image/jpeg,image/png,image/webp,application/pdf' },
          description: {},
          amount: { type: 'money', currency: claim.currency, half: true },
          spentOn: { type: 'date', half: true },
        },
        values: { spentOn: await payments.today() },
      }),
      submit: async ({ actor, t }, { claim }, input) =>
        redirect(pathTo(await claims.addLine(actor.id, claim.id, input)), t('form.saved')),
    }),

    confirmation('/claims/:id/lines/:childId/delete', {
      access: access.edit,
      describe: ({ t, params }, { claim }) => ({
        title: t('form.deleteTitle', { name: claim.lines.find(({ id }) => id === params.childId)?.description ?? '' }),
        submit: t('form.delete'),
        cancel: pathTo(claim),
      }),
      submit: async ({ actor, t, params }, { claim }) =>
        redirect(pathTo(await claims.removeLine(actor.id, claim.id, params.childId)), t('form.saved')),
    }),

    form('/claims/:id/submit', {
      access: access.edit,
      entity: 'claim',
      schema: payee,
      describe: async ({ t, money, actor }, { claim }) => ({
        title: t('claim.step.submit'),
        intro: t('claim.intro.submit', { amount: money(payable(claim)) }),
        submit: t('claim.step.submit'),
        cancel: pathTo(claim),
        fields: { holder: {}, iban: {} },
        values: claim.payee ?? (await claims.lastPayee(actor.id)) ?? { holder: (await people.get(actor.id)).name },
      }),
      submit: async ({ actor, t }, { claim }, input) =>
        redirect(pathTo(await claims.submit(actor.id, claim.id, input)), t('action.claim.submitted')),
    }),

    confirmation('/claims/:id/withdraw', {
      access: access.edit,
      describe: ({ t }, { claim }) => ({
        title: t('claim.step.withdraw'),
        intro: t('claim.intro.withdraw'),
        submit: t('claim.step.withdraw'),
        cancel: pathTo(claim),
      }),
      submit: async ({ actor, t }, { claim }) =>
        redirect(pathTo(await claims.withdraw(actor.id, claim.id)), t('action.claim.withdrawn')),
    }),
  ];
}
