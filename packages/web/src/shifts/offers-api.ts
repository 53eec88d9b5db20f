import { newOffer, type OfferWithShifts, offer } from '@guildhall/application/contracts/shifts';
import { byCode, type ListQuery, listQuery, pageFrom, pageSchema } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { type ApiRoute, api, members } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';

const offerQuery = listQuery(['createdAt']);

export function offersApi({ shifts }: Services, access: ShiftsAccess): ApiRoute[] {
  const listed = (found: readonly OfferWithShifts[], query: ListQuery<'createdAt'>) =>
    pageFrom(found, query, {
      text: ({ shift }) => shift.title,
      sorts: { createdAt: byCode(({ createdAt }) => createdAt) },
    });
  const closing = (
    verb: string,
    summary: string,
    outcome: 'declined' | 'refused' | 'withdrawn',
    who: 'answer' | 'approve' | 'withdraw',
  ): ApiRoute =>
    api(`POST /shift-offers/:id/${verb}`, {
      name: `${verb}Offer`,
      summary,
      access: access.offers[who],
      response: offer,
      handle: ({ actor, subject }) => shifts.closeOffer(actor.id, subject.id, outcome),
    });

  return [
    api('POST /shift-sign-ups/:id/offers', {
      name: 'makeOffer',
      summary: 'Offer your place to someone, as a gift or for one of theirs',
      access: access.offer,
      body: newOffer,
      response: offer,
      status: 201,
      async handle({ actor, subject, body }) {
        if (body.wantedSignUpId) await shifts.seenBy(actor).getSignUp(body.wantedSignUpId);
        return shifts.makeOffer(actor.id, subject.id, body);
      },
    }),
    api('GET /shift-offers', {
      name: 'listOffers',
      summary: 'List the open offers that you have made or been made',
      access: members,
      query: offerQuery,
      response: pageSchema(offer),
      handle: async ({ actor, query }) => listed(await shifts.seenBy(actor).offers(), query),
    }),
    api('GET /shifts/:id/offers', {
      name: 'listOffersToApprove',
      summary: "List the accepted offers that wait for a shift's coordinators",
      access: access.manageShift,
      query: offerQuery,
      response: pageSchema(offer),
      handle: async ({ actor, subject, query }) => listed(await shifts.seenBy(actor).offersAwaiting(subject), query),
    }),
    api('GET /shift-offers/:id', {
      name: 'getOffer',
      summary: 'Read an offer',
      access: access.offers.see,
      response: offer,
      handle: async ({ subject }) => subject,
    }),
    api('POST /shift-offers/:id/accept', {
      name: 'acceptOffer',
      summary: 'Accept an offer that was made to you',
      access: access.offers.answer,
      response: offer,
      handle: ({ actor, subject }) => shifts.acceptOffer(actor.id, subject.id),
    }),
    api('POST /shift-offers/:id/approve', {
      name: 'approveOffer',
      summary: 'Agree to an accepted offer, for the shifts that you manage',
      access: access.offers.approve,
      response: offer,
      handle: ({ actor, subject }) => shifts.approveOffer(actor.id, subject.id, shiftsPolicy.toApprove(actor, subject)),
    }),
    closing('decline', 'Decline an offer that was made to you', 'declined', 'answer'),
    closing('refuse', 'Refuse an accepted offer, as a coordinator', 'refused', 'approve'),
    closing('withdraw', 'Withdraw your offer', 'withdrawn', 'withdraw'),
  ];
}
