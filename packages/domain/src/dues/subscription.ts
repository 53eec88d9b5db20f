import type { Id, LocalDate, Versioned } from '../kernel/index.ts';
import { daysAfter, endOfPeriod, type Period } from './period.ts';
import type { Plan } from './plan.ts';

export const duesStatuses = ['pending', 'current', 'grace', 'expired', 'cancelled'] as const;

/** One person's dues. */
export interface Subscription extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly planId: Id;
  readonly householdRate: boolean;
  readonly memberSince: LocalDate | null;
  /** What staff have entered or imported as paid outside the site. */
  readonly creditedUntil: LocalDate | null;
  readonly cancelled: boolean;
  // The rest follows from the above and the periods. It is kept so that lists and billing runs can ask an index.
  readonly paidUntil: LocalDate | null;
  readonly graceUntil: LocalDate | null;
  /** Whether a period is billed and not settled. */
  readonly owes: boolean;
  /** The first day on which a run bills the next period. Null while it bills none. */
  readonly billFrom: LocalDate | null;
}

const always = '1900-01-01';

export function enrol(id: Id, personId: Id, planId: Id): Subscription {
  return {
    id,
    personId,
    planId,
    householdRate: false,
    memberSince: null,
    creditedUntil: null,
    cancelled: false,
    paidUntil: null,
    graceUntil: null,
    owes: false,
    billFrom: always,
    version: 1,
  };
}

/** Works out again all that follows from the periods. Every change ends with it. */
export function restate(subscription: Subscription, plan: Plan, periods: readonly Period[]): Subscription {
  const settled = periods.filter((period) => period.settled);
  const paidUntil =
    [subscription.creditedUntil ?? [], ...settled.map(({ endsOn }) => endsOn)].flat().sort().at(-1) ?? null;
  const owes = settled.length < periods.length;
  const noticeDays = Math.min(30, plan.months * 10);
  const billFrom = paidUntil === null ? always : daysAfter(paidUntil, -noticeDays);
  return {
    ...subscription,
    paidUntil,
    owes,
    memberSince: subscription.memberSince ?? settled.map(({ startsOn }) => startsOn).sort()[0] ?? null,
    graceUntil: paidUntil && daysAfter(paidUntil, plan.graceDays),
    billFrom: owes || subscription.cancelled ? null : billFrom,
  };
}

export function statusOn(
  today: LocalDate,
  { cancelled, paidUntil, graceUntil }: Subscription,
): (typeof duesStatuses)[number] {
  if (cancelled) return 'cancelled';
  if (paidUntil === null || graceUntil === null) return 'pending';
  if (today <= paidUntil) return 'current';
  return today <= graceUntil ? 'grace' : 'expired';
}

/** While current or in grace, it follows on from the old end. Otherwise a fresh one starts today. */
export function nextPeriod(
  subscription: Subscription,
  plan: Plan,
  today: LocalDate,
): Pick<Period, 'startsOn' | 'endsOn'> {
  const { paidUntil, graceUntil } = subscription;
  const startsOn = paidUntil !== null && graceUntil !== null && today <= graceUntil ? daysAfter(paidUntil, 1) : today;
  return { startsOn, endsOn: endOfPeriod(plan, startsOn) };
}

/** A period that is paid for only after expiry, or after its own end, starts afresh on that day. */
export function settle(period: Period, subscription: Subscription, plan: Plan, paidOn: LocalDate): Period {
  const { paidUntil, graceUntil } = subscription;
  const lastDay =
    paidUntil !== null && graceUntil !== null && period.startsOn === daysAfter(paidUntil, 1)
      ? graceUntil
      : period.endsOn;
  const startsAfresh = period.startsOn > (paidUntil ?? '') && paidOn > lastDay;
  return { ...period, ...(startsAfresh && nextPeriod(subscription, plan, paidOn)), settled: true };
}

/**
 * One person's dues, from two records of them. Each stretch is kept once, settled if either has it so, and an unpaid
 * one only if it is still needed.
 */
export function combine(
  survivor: Subscription,
  duplicate: Subscription,
  periods: readonly Period[],
): { subscription: Subscription; kept: Period[]; dropped: Period[] } {
  const both = (name: 'creditedUntil' | 'memberSince' | 'paidUntil'): LocalDate[] =>
    [survivor[name] ?? [], duplicate[name] ?? []].flat().sort();
  const shortestFirst = [...periods].sort((a, b) => a.endsOn.localeCompare(b.endsOn));
  const settled = new Map(shortestFirst.filter((each) => each.settled).map((each) => [each.startsOn, each]));
  const owed = shortestFirst.find((each) => !each.settled && each.startsOn > (both('paidUntil').at(-1) ?? ''));
  const kept = [...settled.values(), ...(owed ? [owed] : [])];
  return {
    subscription: {
      ...survivor,
      creditedUntil: both('creditedUntil').at(-1) ?? null,
      memberSince: both('memberSince')[0] ?? null,
      cancelled: survivor.cancelled && duplicate.cancelled,
    },
    kept: kept.map((period) => ({ ...period, subscriptionId: survivor.id })),
    dropped: periods.filter((period) => !kept.includes(period)),
  };
}
