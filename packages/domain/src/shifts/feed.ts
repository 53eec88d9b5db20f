import type { Id, Instant } from '../kernel/index.ts';

/** A person's private calendar address. Its secret is never stored. */
export interface Feed {
  readonly personId: Id;
  readonly secretHash: string;
  readonly createdAt: Instant;
}
