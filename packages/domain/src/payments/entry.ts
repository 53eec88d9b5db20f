import type { Id, Instant, LocalDate } from '../kernel/index.ts';

export const movements = ['payment', 'refund', 'reversal', 'payout'] as const;
export const methods = ['transfer', 'cash', 'card'] as const;

/** A line of the ledger. It is never changed: a mistake is undone by a reversal. */
export interface Entry {
  readonly id: Id;
  /** What caused it. No two entries have the same, which is why nothing is booked twice. */
  readonly cause: string;
  readonly movement: (typeof movements)[number];
  readonly method: (typeof methods)[number];
  /** That of its bill, or of whatever was paid out. */
  readonly kind: string;
  readonly billId: Id | null;
  /** Above zero for money that came in. */
  readonly amount: number;
  readonly currency: string;
  readonly bookedOn: LocalDate;
  readonly actorId: Id | null;
  readonly at: Instant;
}

export const causeOfReversing = ({ id }: Pick<Entry, 'id'>): string => `reversal:${id}`;
