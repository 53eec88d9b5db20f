import {
  type Id,
  type Instant,
  type LocalDate,
  type MessageParams,
  type Role,
  RuleViolation,
  type Versioned,
} from '../kernel/index.ts';

export const billStates = ['issued', 'partPaid', 'paid', 'overpaid', 'cancelled'] as const;
export const maximumReminders = 3;

/** Amounts are in the smallest unit of the bill's currency, and include tax. */
export interface BillLine {
  readonly text: string;
  readonly quantity: number;
  readonly total: number;
  /** In percent. */
  readonly taxRate?: number | null;
  readonly period?: { readonly startsOn: LocalDate; readonly endsOn: LocalDate };
}

/** What the domain that asks for the money says. None of it changes once the bill is issued. */
export interface BillTerms {
  /** That of the domain's record which the bill is for, so that a record has one bill. */
  readonly originId: Id;
  /** Named by the message `bill.kind.<kind>`. */
  readonly kind: string;
  readonly title: { readonly key: string; readonly params: MessageParams };
  readonly personId: Id | null;
  readonly payer: string | null;
  readonly payerAddress: string | null;
  readonly payerTaxNumber: string | null;
  /** Those who hold it may read the bill, as finance may. */
  readonly role: Role | null;
  readonly lines: readonly BillLine[];
  readonly currency: string;
}

export interface Bill extends BillTerms, Versioned {
  readonly id: Id;
  readonly number: number;
  readonly total: number;
  /** The sum of its entries. */
  readonly paid: number;
  /** How much of that is not owed back, if it is cancelled. */
  readonly kept: number;
  readonly state: (typeof billStates)[number];
  readonly issuedOn: LocalDate;
  readonly dueOn: LocalDate;
  /** The due date, or the later one of the last reminder. */
  readonly deadline: LocalDate;
  readonly reminders: number;
  /** Made afterwards, for a record from before the ledger. Its payer never agreed to the deadline. */
  readonly carriedOver: boolean;
  readonly cancelledAt: Instant | null;
}

function restated(bill: Omit<Bill, 'state'>): Bill {
  const { paid, total, cancelledAt } = bill;
  if (!Number.isSafeInteger(paid) || !Number.isSafeInteger(total)) throw new RuleViolation('error.amountTooLarge');
  if (cancelledAt !== null) return { ...bill, state: 'cancelled' };
  if (paid >= total) return { ...bill, state: paid === total ? 'paid' : 'overpaid' };
  return { ...bill, state: paid > 0 ? 'partPaid' : 'issued' };
}

export function issue(
  terms: BillTerms,
  given: Pick<Bill, 'id' | 'number' | 'issuedOn' | 'dueOn' | 'carriedOver'>,
): Bill {
  const total = terms.lines.reduce((sum, line) => sum + line.total, 0);
  return restated({
    ...terms,
    ...given,
    total,
    paid: 0,
    kept: 0,
    deadline: given.dueOn,
    reminders: 0,
    cancelledAt: null,
    version: 1,
  });
}

/** What the payer still owes. Below zero, it is what they are owed. */
export const balanceOf = ({ state, total, paid, kept }: Pick<Bill, 'state' | 'total' | 'paid' | 'kept'>): number =>
  (state === 'cancelled' ? Math.min(kept, Math.max(paid, 0)) : total) - paid;

export const isOpen = ({ state }: Pick<Bill, 'state'>): boolean => state === 'issued' || state === 'partPaid';
export const isSettled = ({ state }: Pick<Bill, 'state'>): boolean => state === 'paid' || state === 'overpaid';

/** Money that has moved is a fact, so a bill takes it in any state. */
export function credit(bill: Bill, amount: number, currency: string): Bill {
  if (currency !== bill.currency)
    throw new RuleViolation('bill.otherCurrency', { field: 'amount', params: { currency: bill.currency } });
  return restated({ ...bill, paid: bill.paid + amount });
}

/** For what staff enter: they cannot take back more than has come in. */
export function expectCovered(bill: Bill, amount: number): void {
  if (amount < 0 && bill.paid + amount < 0) throw new RuleViolation('bill.moreThanPaid', { field: 'amount' });
}

export const cancel = (bill: Bill, now: Instant): Bill => restated({ ...bill, cancelledAt: bill.cancelledAt ?? now });

/** Gives up the rest, and keeps what has come in. */
export const writeOff = (bill: Bill, now: Instant): Bill => cancel({ ...bill, kept: Math.max(bill.paid, 0) }, now);

export function remind(bill: Bill, today: LocalDate, deadline: LocalDate): Bill {
  if (!isOpen(bill) || bill.deadline >= today || bill.reminders >= maximumReminders)
    throw new RuleViolation('bill.noReminderDue');
  return { ...bill, deadline, reminders: bill.reminders + 1 };
}

/** The number and the amounts stay, for the accounts. */
export const anonymise = (bill: Bill): Bill => ({ ...bill, payer: null, payerAddress: null, payerTaxNumber: null });
