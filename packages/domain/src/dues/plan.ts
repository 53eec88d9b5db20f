import { type Id, type Money, RuleViolation, type Versioned } from '../kernel/index.ts';

export interface PlanFields {
  readonly name: string;
  readonly price: Money;
  /** For further members of a household. Without it, they pay the price. */
  readonly householdPrice: Money | null;
  /** The length of a rolling period. */
  readonly months: number;
  /** As `MM-DD`. With it, periods are fixed years that start on that day. */
  readonly yearStarts: string | null;
  /** As `MM-DD`. A fixed period that starts after it also covers the next year. */
  readonly cutOff: string | null;
  readonly graceDays: number;
}

/** A type of dues. */
export interface Plan extends PlanFields, Versioned {
  readonly id: Id;
}

export function expectCoherent(plan: Plan): Plan {
  if (plan.yearStarts === null && plan.cutOff !== null)
    throw new RuleViolation('duesPlan.cutOffNeedsYear', { field: 'cutOff' });
  if (plan.yearStarts !== null && plan.months !== 12)
    throw new RuleViolation('duesPlan.fixedIsAYear', { field: 'months' });
  if (plan.householdPrice && plan.householdPrice.currency !== plan.price.currency)
    throw new RuleViolation('error.mixedCurrencies', { field: 'householdPrice' });
  return plan;
}

export const priceOf = ({ price, householdPrice }: Plan, isFurtherMember: boolean): Money =>
  (isFurtherMember && householdPrice) || price;
