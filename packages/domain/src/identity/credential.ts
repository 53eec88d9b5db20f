import { type Id, type Instant, secondsAfter, type Versioned } from '../kernel/index.ts';

export const credentialKinds = ['session', 'token'] as const;
export type CredentialKind = (typeof credentialKinds)[number];

/** A browser's sign-in or a program's API token. Only the hash of its secret is kept. */
export interface Credential extends Versioned {
  readonly id: Id;
  readonly personId: Id;
  readonly kind: CredentialKind;
  readonly label: string;
  readonly secretHash: string;
  readonly createdAt: Instant;
  readonly expiresAt: Instant | null;
  /** A token that can change nothing. */
  readonly readOnly?: boolean;
  /** A sign-in that opens nothing until its owner has given a second factor. */
  readonly awaitsFactor?: boolean;
  /** A sign-in that was made on a page, and so lives in a cookie. */
  readonly inBrowser?: boolean;
}

export const sessionSeconds: number = 30 * 24 * 60 * 60;

const factorSeconds: number = 15 * 60;

/** Sign-ins lapse by themselves. A token lasts for `days`, or else until it is revoked. */
export function issue(
  fields: Omit<Credential, 'createdAt' | 'expiresAt' | 'version'>,
  now: Instant,
  days?: number | null,
): Credential {
  const ofSession = fields.awaitsFactor ? factorSeconds : sessionSeconds;
  const seconds = fields.kind === 'session' ? ofSession : days && days * 24 * 60 * 60;
  return { ...fields, createdAt: now, expiresAt: seconds ? secondsAfter(now, seconds) : null, version: 1 };
}

export function hasExpired({ expiresAt }: { readonly expiresAt: Instant | null }, now: Instant): boolean {
  return expiresAt !== null && expiresAt <= now;
}
