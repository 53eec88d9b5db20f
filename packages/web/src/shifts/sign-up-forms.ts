import {
  assignment,
  explanation,
  relocation,
  type SignUpWithShift,
  shiftChoice,
} from '@guildhall/application/contracts/shifts';
import { hourOf, localDateOf, parse } from '@guildhall/application/kernel';
import { InvalidInput } from '@guildhall/domain/kernel';
import { placesFree } from '@guildhall/domain/shifts';
import {
  action,
  confirmation,
  form,
  members,
  type PageContext,
  type PageRoute,
  personCell,
  redirect,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { shiftLink, whenOf } from './cells.ts';

/** Of the person's own rota, and then as many again of any other from that day on. */
const movesOffered = 150;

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

    action('/shifts/sign-ups', members, async ({ actor, body, t }) => {
      const shiftIds = [body.shiftIds ?? []].flat();
      if (shiftIds.length === 0) throw new InvalidInput([{ field: 'shiftIds', code: 'shift.tickSome' }]);
      const choice = parse(shiftChoice, { shiftIds });
      await access.allowShifts(actor, choice.shiftIds);
      const states = (await shifts.signUpForAll(actor.id, choice)).map(({ state }) => state);
      const count = (wanted: string): number => states.filter((state) => state === wanted).length;
      return t('shiftSignUp.severalNotice', {
        count: states.length,
        pending: count('pending'),
        waiting: count('waiting'),
      });
    }),

    form('/shifts/sign-ups/:id/move', {
      access: access.decide,
      entity: 'shift',
      schema: relocation,
      async describe(context, { personId, shift }) {
        const { t, actor, now } = context;
        const dayStart = hourOf(localDateOf(shift.startsAt, shift.timeZone), 0, shift.timeZone);
        const upcoming = async (rotaId: string | undefined, endingAfter: string) =>
          (
            await shifts
              .seenBy(actor)
              .searchManaged(shift.eventId, { rotaId, limit: movesOffered, countUpTo: 1 }, { endingAfter })
          ).rows;
        const all = [
          ...(await upcoming(shift.rotaId, now)),
          ...(await upcoming(undefined, [dayStart, now].sort()[1] ?? now)),
        ];
        const free = [...new Map(all.map((each) => [each.id, each])).values()].filter(
          (each) => each.id !== shift.id && placesFree(each) > 0,
        );
        const options = free.map((each) => ({
          value: each.id,
          label: `${whenOf(context, each)} · ${each.title} · ${each.rotaName}`,
        }));
        return {
          title: t('shiftSignUp.moveTitle', { name: personCell(context, await people.find(personId)).text }),
          intro: t(free.length > 0 ? 'shiftSignUp.moveIntro' : 'shiftSignUp.nowhereToMove', {
            shift: `${shift.title}, ${whenOf(context, shift)}`,
          }),
          submit: t('shiftSignUp.move'),
          cancel: shiftLink(shift).href,
          fields: {
            shiftId: { type: 'select', options },
            waiver: free.some(({ requiredIds }) => requiredIds?.length) && {},
          },
        };
      },
      async submit({ actor, back, t }, { id, shift }, input) {
        await access.allowShift(actor, input.shiftId);
        await shifts.moveSignUp(actor.id, id, input);
        return redirect(back ?? shiftLink(shift).href, t('shiftSignUp.movedNotice'));
      },
    }),

    form('/shifts/:id/assign', {
      access: access.manageShift,
      entity: 'shift',
      schema: assignment,
      describe: ({ t }, shift) => ({
        title: t('shift.assign'),
        submit: t('form.add'),
        cancel: shiftLink(shift).href,
        fields: { personId: { picker: 'person' }, waiver: !!shift.requiredIds?.length && {} },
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
