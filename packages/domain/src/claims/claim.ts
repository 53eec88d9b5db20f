import { type Id, type Instant, type LocalDate, type Money, RuleViolation, type Versioned } from '../kernel/index.ts';

export const claimStates = ['draft', 'submitted', 'endorsed', 'approved', 'paid', 'withdrawn'] as const;
export const maximumLines = 50;

/** One expense. Its receipt is kept under the same id. */
export interface Line {
  readonly id: Id;
  readonly description: string;
  readonly spentOn: LocalDate;
  readonly amount: number;
}

export interface Payee {
  readonly holder: string;
  readonly iban: string;
}

/** Amounts are in the smallest unit of its currency. */
export interface Claim extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly title: string;
  /** In the budget. */
  readonly categoryId: Id | null;
  readonly currency: string;
  readonly lines: readonly Line[];
  readonly state: (typeof claimStates)[number];
  /** As it was given at submission. */
  readonly payee: Payee | null;
  /** The lowest that anyone has set. */
  readonly cap: number | null;
  /** Why it was sent back, until it is submitted again. */
  readonly rejection: string | null;
  readonly createdAt: Instant;
  readonly submittedAt: Instant | null;
  readonly paidOn: LocalDate | null;
  /** Its payout, in the ledger. */
  readonly entryId: Id | null;
}

export function draft(
  fields: Pick<Claim, 'id' | 'personId' | 'title' | 'categoryId' | 'currency'>,
  now: Instant,
): Claim {
  const blank = { lines: [], payee: null, cap: null, rejection: null, submittedAt: null, paidOn: null, entryId: null };
  return { ...fields, ...blank, state: 'draft', createdAt: now, version: 1 };
}

export const totalOf = ({ lines }: Claim): number => lines.reduce((sum, { amount }) => sum + amount, 0);
export const payableOf = (claim: Claim): number => Math.min(totalOf(claim), claim.cap ?? Infinity);

export function expectState(claim: Claim, ...allowed: readonly Claim['state'][]): Claim {
  if (!allowed.includes(claim.state)) throw new RuleViolation(`claim.refusedWhen.${claim.state}`);
  return claim;
}

/** Null is the operator. */
export function expectOthers(claim: Claim, deciderId: Id | null): Claim {
  if (deciderId === claim.personId) throw new RuleViolation('claim.ownClaim');
  return claim;
}

function amountIn({ currency }: Claim, money: Money, field: string): number {
  if (money.currency !== currency) throw new RuleViolation('claim.otherCurrency', { field, params: { currency } });
  return money.amount;
}

export function addLine(claim: Claim, line: Omit<Line, 'amount'>, amount: Money): Claim {
  if (expectState(claim, 'draft').lines.length >= maximumLines)
    throw new RuleViolation('claim.tooManyLines', { params: { max: maximumLines } });
  return { ...claim, lines: [...claim.lines, { ...line, amount: amountIn(claim, amount, 'amount') }] };
}

export function removeLine(claim: Claim, lineId: Id): Claim {
  return { ...expectState(claim, 'draft'), lines: claim.lines.filter(({ id }) => id !== lineId) };
}

export function submit(claim: Claim, payee: Payee, now: Instant): Claim {
  if (expectState(claim, 'draft').lines.length === 0) throw new RuleViolation('claim.needsLine');
  return { ...claim, state: 'submitted', payee, rejection: null, submittedAt: now };
}

function capped(claim: Claim, cap: Money | null | undefined): Claim {
  return cap ? { ...claim, cap: Math.min(amountIn(claim, cap, 'cap'), claim.cap ?? Infinity) } : claim;
}

export function endorse(claim: Claim, cap: Money | null | undefined): Claim {
  return { ...capped(expectState(claim, 'submitted'), cap), state: 'endorsed' };
}

export function approve(claim: Claim, cap: Money | null | undefined, hasEndorser: boolean): Claim {
  if (claim.state === 'submitted' && hasEndorser) throw new RuleViolation('claim.needsEndorsement');
  return { ...capped(expectState(claim, 'submitted', 'endorsed'), cap), state: 'approved' };
}

/** Whatever was decided must be decided again. */
export function reject(claim: Claim, rejection: string): Claim {
  return { ...expectState(claim, 'submitted', 'endorsed', 'approved'), state: 'draft', cap: null, rejection };
}

/** Not once it is approved, when the money may be on its way. */
export function withdraw(claim: Claim): Claim {
  return { ...expectState(claim, 'draft', 'submitted', 'endorsed'), state: 'withdrawn' };
}

export function pay(claim: Claim, payout: { categoryId: Id; paidOn: LocalDate; entryId: Id }): Claim {
  return { ...expectState(claim, 'approved'), ...payout, state: 'paid' };
}

/** For a payment that was recorded by mistake. */
export function unpay(claim: Claim): Claim {
  return { ...claim, state: 'approved', paidOn: null, entryId: null };
}

/** The amounts stay, for the accounts. */
export function anonymise(claim: Claim): Claim {
  const lines = claim.lines.map((line) => ({ ...line, description: '[…]' }));
  return {
    ...claim,
    title: '[…]',
    lines,
    payee: null,
    rejection: null,
    state: claim.state === 'paid' ? 'paid' : 'withdrawn',
  };
}
