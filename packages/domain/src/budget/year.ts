import { type Id, type Instant, type LocalDate, type Money, RuleViolation, type Versioned } from '../kernel/index.ts';

export const yearStates = ['draft', 'active', 'closed'] as const;

export interface Year extends Versioned {
  readonly id: Id;
  readonly name: string;
  /** The organisation's when the year was made. It never changes, so no amount ever comes to mean something else. */
  readonly currency: string;
  readonly state: (typeof yearStates)[number];
  readonly createdAt: Instant;
  /** The first and the last day whose entries in the ledger count for it. It has both or neither. */
  readonly startsOn?: LocalDate | null;
  readonly endsOn?: LocalDate | null;
}

export function expectSoundDays(year: Year): Year {
  const { startsOn, endsOn } = year;
  if (startsOn ? !endsOn || endsOn < startsOn : endsOn)
    throw new RuleViolation('budgetYear.badDays', { field: 'endsOn' });
  return year;
}

export function expectOpen(year: Year): Year {
  if (year.state === 'closed') throw new RuleViolation('budgetYear.frozen');
  return year;
}

export function activate(year: Year): Year {
  if (expectOpen(year).state === 'active') throw new RuleViolation('budgetYear.alreadyActive');
  return { ...year, state: 'active' };
}

export function close(year: Year): Year {
  if (expectOpen(year).state === 'draft') throw new RuleViolation('budgetYear.notActive');
  return { ...year, state: 'closed' };
}

/** The amount to keep for money that is entered in the year. */
export function amountIn({ currency }: Year, money: Money, field: string): number {
  if (money.currency !== currency) throw new RuleViolation('budgetYear.otherCurrency', { field, params: { currency } });
  return money.amount;
}
