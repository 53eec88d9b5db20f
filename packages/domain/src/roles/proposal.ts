import type { Id, Instant, Role } from '../kernel/index.ts';

/** A grant that waits for a second person. It gives nothing, and goes once it is decided. */
export interface Proposal {
  readonly id: Id;
  readonly personId: Id;
  readonly role: Role;
  /** Null starts the term when it is approved. */
  readonly startsAt: Instant | null;
  readonly endsAt: Instant | null;
  readonly reason: string | null;
  readonly proposerId: Id;
  readonly createdAt: Instant;
}
