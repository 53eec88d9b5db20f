import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';
import { hasStarted, type Period } from './shift.ts';
import type { SignUp } from './sign-up.ts';

/** An accepted offer waits for a coordinator. Only a completed one has moved anybody. */
export const offerStates = ['offered', 'accepted', 'completed', 'declined', 'refused', 'withdrawn', 'expired'] as const;
export type OfferState = (typeof offerStates)[number];

/** A place that its holder offers to one other person, either as a gift or for a place of theirs. */
export interface Offer extends Versioned {
  readonly id: Id;
  readonly signUpId: Id;
  readonly personId: Id;
  readonly recipientId: Id;
  /** The recipient's place that is asked for in return. */
  readonly wantedSignUpId: Id | null;
  readonly state: OfferState;
  /** The shifts whose coordinators have yet to agree. */
  readonly awaitedShiftIds: readonly Id[];
  readonly createdAt: Instant;
}

type Place = Period & Pick<SignUp, 'state'>;

export const isPending = ({ state }: Pick<Offer, 'state'>): boolean => state === 'offered' || state === 'accepted';

export const canChangeHands = (place: Place, now: Instant): boolean =>
  place.state === 'confirmed' && !hasStarted(place, now);

export function offer(id: Id, given: SignUp, recipientId: Id, wanted: SignUp | undefined, now: Instant): Offer {
  if (![given, wanted ?? given].every((place) => canChangeHands(place, now)))
    throw new RuleViolation('shiftOffer.notAPlace');
  if (recipientId === given.personId) throw new RuleViolation('shiftOffer.toSelf', { field: 'recipientId' });
  if (wanted?.shiftId === given.shiftId) throw new RuleViolation('shiftOffer.sameShift');
  const [signUpId, wantedSignUpId] = [given.id, wanted?.id ?? null];
  return {
    id,
    signUpId,
    personId: given.personId,
    recipientId,
    wantedSignUpId,
    state: 'offered',
    awaitedShiftIds: [],
    createdAt: now,
    version: 1,
  };
}

function expectState({ state }: Offer, ...allowed: readonly OfferState[]): void {
  if (!allowed.includes(state)) throw new RuleViolation('shiftOffer.wrongState', { params: { state } });
}

const awaiting = (pending: Offer, awaitedShiftIds: readonly Id[]): Offer => ({
  ...pending,
  awaitedShiftIds,
  state: awaitedShiftIds.length > 0 ? 'accepted' : 'completed',
});

export function acceptOffer(pending: Offer, shiftIdsToApprove: readonly Id[]): Offer {
  expectState(pending, 'offered');
  return awaiting(pending, shiftIdsToApprove);
}

export function approveOffer(pending: Offer, shiftIds: readonly Id[]): Offer {
  expectState(pending, 'accepted');
  return awaiting(
    pending,
    pending.awaitedShiftIds.filter((id) => !shiftIds.includes(id)),
  );
}

export function closeOffer(pending: Offer, state: 'declined' | 'refused' | 'withdrawn' | 'expired'): Offer {
  if (state === 'refused') expectState(pending, 'accepted');
  else expectState(pending, 'offered', 'accepted');
  return { ...pending, state, awaitedShiftIds: [] };
}
