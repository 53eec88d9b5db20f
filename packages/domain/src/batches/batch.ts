import type { Id, Instant, Phrase } from '../kernel/index.ts';

/** One bulk action, done to its records one by one with the rights that its maker has at that moment. */
export interface Batch {
  readonly id: Id;
  readonly creatorId: Id;
  readonly list: string;
  readonly action: string;
  /** What the action asked for, such as a tag, or the empty string. */
  readonly value: string;
  readonly createdAt: Instant;
}

export const rowStates = ['waiting', 'done', 'skipped'] as const;

export interface BatchRow {
  readonly id: number;
  readonly batchId: Id;
  readonly recordId: Id;
  readonly state: (typeof rowStates)[number];
  /** Why it was skipped. */
  readonly cause: Phrase | null;
}
