import { type Id, type LocalDate, RuleViolation, type Versioned } from '../kernel/index.ts';

export const transferStates = ['proposed', 'waiting', 'booked', 'ignored'] as const;

/** A line of a bank statement, as the bank gave it. */
export interface StatementLine {
  readonly bookedOn: LocalDate;
  /** Above zero for money that came in. */
  readonly amount: number;
  readonly currency: string;
  readonly counterparty: string;
  readonly text: string;
}

export interface Transfer extends StatementLine, Versioned {
  readonly id: Id;
  /** The same in every statement that has the line. */
  readonly hash: string;
  readonly state: (typeof transferStates)[number];
  /** The bill that it is booked on, or is proposed for. */
  readonly billId: Id | null;
  readonly entryId: Id | null;
}

export function expectUnbooked(transfer: Transfer): Transfer {
  if (transfer.state === 'booked') throw new RuleViolation('transfer.alreadyBooked');
  return transfer;
}
