import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Events } from './events.ts';
import type { Jobs } from './jobs.ts';

export interface Clock {
  now(): Instant;
}

/**
 * Runs `work` in one transaction; a nested call joins the one under way, and its failure fails the whole.
 * After a transient fault `work` runs again from the start, so it must do nothing that a rollback cannot undo.
 */
export type UnitOfWork = <Result>(work: () => Promise<Result>) => Promise<Result>;

/** What every service is given. */
export interface Kernel {
  readonly clock: Clock;
  readonly newId: () => Id;
  readonly unitOfWork: UnitOfWork;
  readonly events: Events;
  readonly jobs: Jobs;
}

/** Who the audit trail names for a change. Null is the operator at the command line, or the system. */
export type ActorId = Id | null;

/** Gives a request that is repeated one effect. */
export interface Idempotency {
  /**
   * Runs `work` in a unit of work and remembers its JSON result under `key`; a repeat gets that result instead.
   * `key` must contain a secret of the caller's. A repeat with another `fingerprint` is a rule violation.
   */
  once<Result>(key: string, fingerprint: string, work: () => Promise<Result>): Promise<Result>;
  /** The same for work that must commit something even when it fails, such as a count of wrong passwords. */
  onceOutsideUnit<Result>(key: string, fingerprint: string, work: () => Promise<Result>): Promise<Result>;
}
