import type { Id, Instant, SoftDeletable, Versioned } from '../kernel/index.ts';

/** Something that people must agree to. A deleted one is no longer asked for, and its records stay. */
export interface LegalDocument extends Versioned, SoftDeletable {
  readonly id: Id;
  readonly title: string;
  /** Null if it is for everyone. */
  readonly teamId: Id | null;
}

/** One version of a document's text, which never changes. */
export interface Edition {
  readonly id: Id;
  readonly documentId: Id;
  readonly number: number;
  readonly text: string;
  /** The SHA-256 of the text, in hexadecimal. */
  readonly hash: string;
  readonly publishedAt: Instant;
  /** The end of the grace period. */
  readonly dueAt: Instant;
}

/** The append-only proof that someone agreed to exactly this text. */
export interface Consent {
  readonly id: number;
  readonly personId: Id;
  readonly documentId: Id;
  readonly edition: number;
  readonly hash: string;
  readonly at: Instant;
}

export interface Restriction extends Versioned {
  /** The person's. */
  readonly id: Id;
}

export const defaultGraceDays = 7;

/**
 * When someone who last signed `signed` (0 for never) must have signed again, or undefined if they are up to date.
 * It is the earliest of the editions that they missed, so publishing another gives nobody more time.
 */
export function deadlineFor(editions: readonly Edition[], signed: number): Instant | undefined {
  return editions
    .filter(({ number }) => number > signed)
    .map(({ dueAt }) => dueAt)
    .sort()[0];
}
