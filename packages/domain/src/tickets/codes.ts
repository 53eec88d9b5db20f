import type { Id, Instant, Versioned } from '../kernel/index.ts';
import type { Fault } from './sync.ts';

/** What each code, used once, takes off. It has a percentage or an amount. */
export interface Discount {
  readonly percent: number | null;
  readonly amount: number | null;
  /** The vendor's id. Null is every type. */
  readonly ticketType: string | null;
  readonly validUntil: Instant | null;
}

export const batchStates = ['waiting', 'done', 'failed'] as const;

/** Codes to make at the vendor. They are chosen first, so that making them again doubles none. */
export interface CodeBatch extends Discount, Versioned {
  readonly id: Id;
  readonly eventId: Id;
  readonly campaignId: Id;
  readonly count: number;
  /** Those that the campaign has not been given yet. */
  readonly remaining: readonly string[];
  readonly state: (typeof batchStates)[number];
  readonly fault: Fault | null;
}

/** Faults that may pass, and so leave a batch waiting for the next poll. */
export const mayPass = (fault: Fault): boolean =>
  ['unreachable', 'throttled', 'serverFault', 'garbled'].includes(fault);
