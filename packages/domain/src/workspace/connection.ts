import type { Instant, Versioned } from '../kernel/index.ts';
import type { Problem } from './problem.ts';

/** Google's two services that a team can be linked to. */
export const kinds = ['group', 'drive'] as const;
export type Kind = (typeof kinds)[number];

export const modes = ['off', 'addOnly', 'addAndRemove'] as const;
export type Mode = (typeof modes)[number];

export interface Connection extends Versioned {
  readonly id: string;
  readonly serviceAccount: string;
  readonly sealedKey: string;
  /** Whom the service account acts for in the directory. In Drive it acts as itself. */
  readonly administrator: string;
  readonly groupMode: Mode;
  readonly driveMode: Mode;
}

export const modeOf = (connection: Connection, kind: Kind): Mode => connection[`${kind}Mode`];

export const chores = ['outbox', 'reconciliation', 'activity', 'accounts'] as const;
export type Chore = (typeof chores)[number];

/** The last time that a chore was done. */
export interface Run {
  readonly id: Chore;
  readonly at: Instant;
  /** Changes made at Google or, for a chore that only reads, what it took in. */
  readonly count: number;
  readonly failures: number;
  /** The first of them. */
  readonly problem: Problem | null;
}
