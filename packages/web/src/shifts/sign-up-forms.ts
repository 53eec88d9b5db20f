import { assignment, explanation, type SignUpWithShift } from '@guildhall/application/contracts/shifts';
import { action, confirmation, form, type PageContext, type PageRoute, personCell, redirect } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { shiftLink, whenOf } from './cells.ts';

export function signUpForms({ shifts, people }: Services, access: ShiftsAccess): PageRoute[] {
  async function wording(
    context: PageContext,
    { personId, shift }: SignUpWithShift,
    verb: 'refuse' | 'cancel' | 'markNoShow',
  ): Promise<Record<'title' | 'intro' | 'submit' | 'cancel', string>> {
    const name = personCell(context, await people.find(personId)).text;
    return {
      title: context.t(`shiftSignUp.${verb}Title`, { name }),
      intro: `${shift.title} · ${whenOf(context, shift)}`,
      submit: context.t(`shiftSignUp.${verb}`),
      cancel: shiftLink(shift).href,
    };
  }

  const withReason = (verb: 'refuse' | 'cancel'): PageRoute =>
    form(`/shifts/sign-ups/:id/${verb}`, {
      access: access.decide,
      entity: 'shiftSignUp',
      schema: explanation,
      describe: async (context, signUp) => ({
        ...(await wording(context, signUp, verb)),
        danger: true,
        fields: { reason: { type: 'textarea' } },
      }),
      async submit({ actor, t }, { id, shift }, input) {
        const { state } = await shifts[`${verb}SignUp`](actor.id, id, input);
        return redirect(shiftLink(shift).href, t(`action.shift.signUp.${state}`));
      },
    });

  return [
    action('/shifts/:id/sign-up', access.seeShift, async ({ actor, t }, { id, title }) =>
      t('shiftSignUp.madeNotice', { title, state: (await shifts.signUp(actor.id, id)).state }),
    ),

    form('/shifts/:id/assign', {
      access: access.manageShift,
      entity: 'shift',
      schema: assignment,
      describe: ({ t }, shift) => ({
        title: t('shift.assign'),
        submit: t('form.add'),
        cancel: shiftLink(shift).href,
        fields: { personId: { picker: 'person' } },
      }),
      async submit({ actor, t }, shift, input) {
        await shifts.assign(actor.id, shift.id, input);
        return redirect(shiftLink(shift).href, t('action.shift.signUp.confirmed'));
      },
    }),

    action('/shifts/sign-ups/:id/confirm', access.decide, async ({ actor, t }, { id }) => {
      await shifts.confirmSignUp(actor.id, id);
      return t('action.shift.signUp.confirmed');
    }),

    withReason('refuse'),
    withReason('cancel'),

    confirmation('/shifts/sign-ups/:id/no-show', {
      access: access.decide,
      describe: (context, signUp) => wording(context, signUp, 'markNoShow'),
      async submit({ actor, t }, { id, shift }) {
        await shifts.markNoShow(actor.id, id);
        return redirect(shiftLink(shift).href, t('action.shift.signUp.noShow'));
      },
    }),

    confirmation('/shifts/sign-ups/:id/withdraw', {
      access: access.withdraw,
      describe: (context, { shift }) => ({
        title: context.t('shiftSignUp.withdrawTitle', { title: shift.title }),
        intro: whenOf(context, shift),
        submit: context.t('shiftSignUp.withdraw'),
        cancel: '/shifts/mine',
      }),
      async submit({ actor, back, t }, { id }) {
        await shifts.withdrawSignUp(actor.id, id);
        return redirect(back ?? '/shifts/mine', t('action.shift.signUp.withdrawn'));
      },
    }),
  ];
}
