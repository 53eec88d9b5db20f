import type { Id, Instant } from '@guildhall/domain/kernel';
import { canChangeHands, isPending, type Offer, type SignUp } from '@guildhall/domain/shifts';
import type { OfferWithShifts, SignUpWithShift } from '../../contracts/shifts.ts';
import { byId } from '../../kernel/index.ts';
import { withShifts } from '../describe.ts';
import { nextInLine } from '../waiting-list.ts';
import type { Staffing } from './dependencies.ts';

export type Place = SignUp & Pick<SignUpWithShift, 'shift'>;

/** An offer with the places that it is about. */
export interface Deal {
  readonly offer: Offer;
  readonly given: Place;
  readonly wanted: Place | undefined;
}

export async function dealsOf(dependencies: Staffing, offers: readonly Offer[]): Promise<Deal[]> {
  const ids = offers.flatMap(({ signUpId, wantedSignUpId }) => [signUpId, wantedSignUpId ?? signUpId]);
  const places = byId(await withShifts(dependencies, await dependencies.signUps.getByIds(ids)));
  return offers.flatMap((offer) => {
    const given = places.get(offer.signUpId);
    return given ? { offer, given, wanted: places.get(offer.wantedSignUpId) } : [];
  });
}

export const placesOf = ({ given, wanted }: Deal): Place[] => (wanted ? [given, wanted] : [given]);

/** Judged at each use, so that an offer is dead from the moment that one of its places is. */
export const isAlive = (deal: Deal, now: Instant): boolean =>
  isPending(deal.offer) && placesOf(deal).every((place) => canChangeHands(place, now));

export const shown = ({ offer, given, wanted }: Deal): OfferWithShifts => ({
  ...offer,
  shift: given.shift,
  wantedShift: wanted?.shift ?? null,
});

/** Who comes before any handover: the first on the waiting list who could take this place, and has not declined it. */
export async function claimantOf(dependencies: Staffing, place: Place): Promise<Id | undefined> {
  if (place.shift.waiting === 0) return undefined;
  const passed = (await dependencies.offers.ofPerson(place.personId)).filter(
    ({ signUpId, state }) => signUpId === place.id && (state === 'declined' || state === 'refused'),
  );
  for await (const { personId } of nextInLine(dependencies, place.shift)) {
    if (!passed.some(({ recipientId }) => recipientId === personId)) return personId;
  }
  return undefined;
}
