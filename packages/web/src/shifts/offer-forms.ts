import { newOffer, type Offer } from '@guildhall/application/contracts/shifts';
import { field } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { canChangeHands } from '@guildhall/domain/shifts';
import { z } from 'zod';
import { action, form, type PageContext, type PageRoute, personCell, redirect } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { shiftLink, whenOf } from './cells.ts';

const noticeOf = ({ t }: PageContext, { state }: Offer): string => t(`shiftOffer.notice.${state}`);

export function offerForms({ people, shifts }: Services, access: ShiftsAccess): PageRoute[] {
  const closing = (
    verb: string,
    outcome: 'declined' | 'refused' | 'withdrawn',
    who: 'answer' | 'approve' | 'withdraw',
  ): PageRoute =>
    action(`/shifts/offers/:id/${verb}`, access.offers[who], async (context, { id }) =>
      noticeOf(context, await shifts.closeOffer(context.actor.id, id, outcome)),
    );

  return [
    form('/shifts/sign-ups/:id/offer', {
      access: access.offer,
      entity: 'shiftOffer',
      schema: newOffer,
      async describe(context, { id, shift }) {
        const isAwaited = await shifts.isAwaited(id);
        return {
          title: context.t('shiftOffer.handOverTitle', { title: shift.title }),
          intro: context.t(isAwaited ? 'shiftOffer.awaitedIntro' : 'shiftOffer.handOverIntro'),
          submit: context.t('shiftOffer.send'),
          cancel: '/shifts/mine',
          fields: { recipientId: !isAwaited && { picker: 'person', optional: true }, wantedSignUpId: false },
        };
      },
      submit: async (context, { id }, input) =>
        redirect('/shifts/mine', noticeOf(context, await shifts.makeOffer(context.actor.id, id, input))),
    }),

    // The sign-up in the address is the other person's, whose place is wanted.
    form('/shifts/sign-ups/:id/swap', {
      access: access.seeSignUp,
      entity: 'shiftOffer',
      schema: z.strictObject({ signUpId: field.id }),
      async describe(context, { personId, shift }) {
        const own = (await shifts.seenBy(context.actor).placesOf(context.actor.id)).filter((place) =>
          canChangeHands(place, context.now),
        );
        return {
          title: context.t('shiftOffer.swapTitle', { name: personCell(context, await people.find(personId)).text }),
          intro: context.t('shiftOffer.swapIntro', { shift: `${shift.title}, ${whenOf(context, shift)}` }),
          submit: context.t('shiftOffer.send'),
          cancel: shiftLink(shift).href,
          values: { signUpId: own.length === 1 ? own[0]?.id : undefined },
          fields: {
            signUpId: {
              type: 'select',
              options: own.map((place) => ({
                value: place.id,
                label: `${whenOf(context, place.shift)} · ${place.shift.title}`,
              })),
            },
          },
        };
      },
      async submit(context, wanted, { signUpId }) {
        await access.offer.admit(context.actor, { ...context.params, id: signUpId });
        return redirect(
          '/shifts/mine',
          noticeOf(context, await shifts.makeOffer(context.actor.id, signUpId, { wantedSignUpId: wanted.id })),
        );
      },
    }),

    action('/shifts/offers/:id/accept', access.offers.answer, async (context, { id }) =>
      noticeOf(context, await shifts.acceptOffer(context.actor.id, id)),
    ),
    action('/shifts/offers/:id/approve', access.offers.approve, async (context, offer) =>
      noticeOf(
        context,
        await shifts.approveOffer(context.actor.id, offer.id, shiftsPolicy.toApprove(context.actor, offer)),
      ),
    ),
    closing('decline', 'declined', 'answer'),
    closing('refuse', 'refused', 'approve'),
    closing('withdraw', 'withdrawn', 'withdraw'),
  ];
}
