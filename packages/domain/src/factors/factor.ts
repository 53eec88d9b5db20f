import type { Id, Instant, Role, Versioned } from '../kernel/index.ts';

export const factorKinds = ['passkey', 'authenticator'] as const;

/** Something that a person has, beside the password that they know. */
export interface Factor extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly kind: (typeof factorKinds)[number];
  readonly label: string;
  /** What a passkey's device calls it. */
  readonly keyId: string | null;
  /** A passkey's public key, or an authenticator's secret, sealed. */
  readonly material: string;
  /** The last signature count or time step that was accepted. An earlier one is a replay. */
  readonly counter: number;
  /** Wrong codes since the owner last got in. */
  readonly failures: number;
  readonly createdAt: Instant;
}

/** Six digits could be guessed in a year of tries, so the tries run out. A passkey or a recovery code renews them. */
export const isSpent = ({ failures }: Factor): boolean => failures >= 30;

export const recoveryCodeCount = 10;

export interface RecoveryCode {
  /** Its hash. */
  readonly id: string;
  readonly personId: Id;
}

/** A random value that a device must answer, or an authenticator's sealed secret while it is set up. It works once. */
export interface Challenge {
  readonly id: string;
  readonly purpose: Factor['kind'] | 'signIn';
  readonly personId: Id | null;
  readonly expiresAt: Instant;
}

export const challengeSeconds: number = 15 * 60;

export interface Requirement extends Versioned {
  readonly id: Role;
}
