import type { OfferWithShifts, Shift, SignUpWithShift } from '@guildhall/application/contracts/shifts';
import { byId } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { canChangeHands } from '@guildhall/domain/shifts';
import { type Action, listCard, type Maybe, modal, type PageContext, post, type View } from '../kernel/index.ts';
import type { Services } from './access.ts';
import { whenOf } from './cells.ts';

export const offerAction = ({ t, actor, now }: PageContext, signUp: SignUpWithShift): Maybe<Action> =>
  canChangeHands(signUp, now) &&
  shiftsPolicy.see(actor, signUp.shift) &&
  modal(t('shiftOffer.handOver'), `/shifts/sign-ups/${signUp.id}/offer`);

async function card(
  { people }: Services,
  context: PageContext,
  title: string,
  offers: readonly OfferWithShifts[],
  actionsOf: (offer: OfferWithShifts) => Maybe<Action>[],
): Promise<View[]> {
  if (offers.length === 0) return [];
  const { t, actor } = context;
  const named = byId(await people.getByIds(offers.flatMap(({ personId, recipientId }) => [personId, recipientId])));
  const nameOf = (id: string): string => named.get(id)?.name ?? t('layout.formerMember');
  const shiftOf = (shift: Shift): string =>
    shiftsPolicy.see(actor, shift) ? `${shift.title}, ${whenOf(context, shift)}` : t('shiftOffer.anotherShift');
  const items = offers.map((offer) => {
    const side = offer.personId === actor.id ? 'mine' : offer.recipientId === actor.id ? 'toMe' : 'others';
    return {
      title: {
        text: t(`shiftOffer.line.${side}`, {
          name: nameOf(offer.personId),
          recipient: nameOf(offer.recipientId),
          shift: shiftOf(offer.shift),
        }),
      },
      details: [
        offer.wantedShift && { text: t('shiftOffer.inReturn', { shift: shiftOf(offer.wantedShift) }) },
        { text: t(`shiftOffer.state.${offer.state}`), badge: 'yellow' as const },
      ],
      actions: actionsOf(offer),
    };
  });
  return [listCard({ title: t(title), items, empty: '' })];
}

const step = ({ t }: PageContext, { id }: OfferWithShifts, verb: string, look: Partial<Action> = {}): Action =>
  post(t(`shiftOffer.${verb}`), `/shifts/offers/${id}/${verb}`, look);

export async function ownOffersCard(services: Services, context: PageContext): Promise<View[]> {
  const offers = context.actor.admitted ? await services.shifts.seenBy(context.actor).offers() : [];
  return card(services, context, 'shiftOffer.plural', offers, (offer) =>
    shiftsPolicy.answerOffer(context.actor, offer)
      ? [
          offer.state === 'offered' && step(context, offer, 'accept', { tone: 'primary' }),
          step(context, offer, 'decline'),
        ]
      : [step(context, offer, 'withdraw')],
  );
}

export const approvalsCard = (
  services: Services,
  context: PageContext,
  offers: readonly OfferWithShifts[],
): Promise<View[]> =>
  card(services, context, 'shiftOffer.toApprove', offers, (offer) => [
    step(context, offer, 'approve', { tone: 'primary' }),
    step(context, offer, 'refuse'),
  ]);
