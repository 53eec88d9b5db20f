import { type Id, type Instant, RuleViolation, type Versioned } from '../kernel/index.ts';
import type { Rota } from './rota.ts';
import { expectCurrent, hasEnded, hasStarted, type Period, type Shift } from './shift.ts';

export const signUpStates = ['confirmed', 'pending', 'waiting', 'noShow', 'refused', 'withdrawn', 'cancelled'] as const;
export type SignUpState = (typeof signUpStates)[number];

/** It carries its shift's period, so that a constraint on this one table can refuse an overlap. */
export interface SignUp extends Period, Versioned {
  readonly id: Id;
  readonly shiftId: Id;
  readonly personId: Id;
  readonly state: SignUpState;
  /** Why it was refused or cancelled. */
  readonly reason: string | null;
  readonly createdAt: Instant;
  readonly remindedAt: Instant | null;
  readonly checkedInAt?: Instant | null;
  /** Why a coordinator gave the place to someone who lacks a qualification. */
  readonly waiver?: string | null;
}

export interface Headcount {
  readonly confirmed: number;
  readonly pending: number;
  readonly waiting: number;
}

type StaffedShift = Shift & Headcount & Pick<Rota, 'admission'>;
type Stated = Pick<SignUp, 'state'>;

/** A pending sign-up holds its place and its time, so that confirming it can never overfill or clash. */
export const holdsPlace = ({ state }: Stated): boolean => state === 'confirmed' || state === 'pending';
export const isLive = (signUp: Stated): boolean => holdsPlace(signUp) || signUp.state === 'waiting';
export const placesTaken = ({ confirmed, pending }: Headcount): number => confirmed + pending;
export const placesFree = (shift: StaffedShift): number => shift.maximum - placesTaken(shift);

const admitted = ({ admission }: StaffedShift): SignUpState => (admission === 'open' ? 'confirmed' : 'pending');

function begin(id: Id, personId: Id, shift: Shift, state: SignUpState, now: Instant): SignUp {
  const { id: shiftId, startsAt, endsAt } = shift;
  return { id, shiftId, personId, state, startsAt, endsAt, reason: null, createdAt: now, remindedAt: null, version: 1 };
}

function expectState(isAllowed: boolean, { state }: Stated): void {
  if (!isAllowed) throw new RuleViolation('shiftSignUp.wrongState', { params: { state } });
}

export function volunteer(id: Id, personId: Id, shift: StaffedShift, now: Instant): SignUp {
  expectCurrent(shift, now);
  if (hasStarted(shift, now)) throw new RuleViolation('shift.hasStarted');
  return begin(id, personId, shift, placesFree(shift) > 0 ? admitted(shift) : 'waiting', now);
}

/** A coordinator's choice needs no approval, and can fill a shift that is under way. */
export function assign(id: Id, personId: Id, shift: StaffedShift, now: Instant): SignUp {
  expectCurrent(shift, now);
  if (placesFree(shift) <= 0) throw new RuleViolation('shift.isFull');
  return begin(id, personId, shift, 'confirmed', now);
}

export function moveUp(signUp: SignUp, shift: StaffedShift): SignUp {
  expectState(signUp.state === 'waiting', signUp);
  return { ...signUp, state: admitted(shift) };
}

export function confirm(signUp: SignUp): SignUp {
  expectState(signUp.state === 'pending', signUp);
  return { ...signUp, state: 'confirmed' };
}

export function refuse(signUp: SignUp, reason: string | null): SignUp {
  expectState(signUp.state === 'pending', signUp);
  return { ...signUp, state: 'refused', reason };
}

/** Once the shift has begun, withdrawing would be a way round being marked a no-show. */
export const canWithdraw = (signUp: Stated & Period, now: Instant): boolean =>
  isLive(signUp) && !(signUp.state === 'confirmed' && hasStarted(signUp, now));

/** Past the event's limit, a confirmed person needs a coordinator to take them off. */
export const isBound = (
  { state }: Stated,
  { withdrawUntil }: { readonly withdrawUntil?: Instant | null },
  now: Instant,
): boolean => state === 'confirmed' && typeof withdrawUntil === 'string' && withdrawUntil <= now;

export function withdraw(signUp: SignUp, now: Instant): SignUp {
  expectState(isLive(signUp), signUp);
  if (!canWithdraw(signUp, now)) throw new RuleViolation('shift.hasStarted');
  return { ...signUp, state: 'withdrawn' };
}

export function cancel(signUp: SignUp, reason: string | null): SignUp {
  expectState(isLive(signUp), signUp);
  return { ...signUp, state: 'cancelled', reason };
}

export function markNoShow(signUp: SignUp, now: Instant): SignUp {
  expectState(signUp.state === 'confirmed', signUp);
  if (!hasEnded(signUp, now)) throw new RuleViolation('shift.notOver');
  return { ...signUp, state: 'noShow', checkedInAt: null };
}

/** A reminder of the old start does not count for a new one. */
export function follow(signUp: SignUp, { startsAt, endsAt }: Period): SignUp {
  return { ...signUp, startsAt, endsAt, remindedAt: startsAt === signUp.startsAt ? signUp.remindedAt : null };
}
