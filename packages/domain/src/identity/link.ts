import type { Id, Instant } from '../kernel/index.ts';

export type LinkPurpose = 'setup' | 'password';

/** A link that works once. Only the hash of its secret is kept. */
export interface Link {
  readonly secretHash: string;
  readonly purpose: LinkPurpose;
  /** Null for the set-up link, which comes before anybody exists. */
  readonly personId: Id | null;
  readonly expiresAt: Instant;
}

export const linkSeconds: number = 48 * 60 * 60;
