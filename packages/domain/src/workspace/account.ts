import { type Id, type Instant, RuleViolation } from '../kernel/index.ts';
import type { Tries } from './outbox.ts';
import type { Problem } from './problem.ts';

export const accountStates = ['active', 'suspended', 'creating'] as const;

/** What Google's directory says of an account. */
export interface DirectoryEntry {
  readonly reference: string;
  readonly address: string;
  readonly givenName: string;
  readonly familyName: string;
  readonly state: 'active' | 'suspended';
  readonly administers: boolean;
}

/** Our copy of an entry or, while it is `creating`, the intent to make one. */
export interface Account extends Omit<DirectoryEntry, 'reference' | 'state'>, Tries {
  readonly id: Id;
  readonly reference: string | null;
  readonly state: (typeof accountStates)[number];
  readonly personId: Id | null;
  /** Where it was asked to be made. */
  readonly orgUnit: string | null;
  readonly problem: Problem | null;
  /** A temporary password, kept until the letter with it has left. */
  readonly sealedPassword: string | null;
  readonly letter: { readonly id: Id; readonly until: Instant } | null;
}

export const noPassword = { sealedPassword: null, letter: null } as const;
export const nothingPending = { attempts: 0, dueAt: null, problem: null } as const;

export function referenceOf({ reference }: Account): string {
  if (reference === null) throw new RuleViolation('workspace.stillCreating');
  return reference;
}

/** Being an Admin here must not be a way to take over, or lock out, those who administer Google. */
export function expectOrdinary({ administers }: DirectoryEntry): void {
  if (administers) throw new RuleViolation('workspace.administersGoogle');
}
