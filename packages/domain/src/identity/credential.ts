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
}

export const sessionSeconds: number = 30 * 24 * 60 * 60;

/** Sign-ins lapse by themselves. Tokens last until they are revoked, since a program cannot sign in again. */
export function issue(fields: Omit<Credential, 'createdAt' | 'expiresAt' | 'version'>, now: Instant): Credential {
  const expiresAt = fields.kind === 'session' ? secondsAfter(now, sessionSeconds) : null;
  return { ...fields, createdAt: now, expiresAt, version: 1 };
}

export function hasExpired({ expiresAt }: { readonly expiresAt: Instant | null }, now: Instant): boolean {
  return expiresAt !== null && expiresAt <= now;
}
