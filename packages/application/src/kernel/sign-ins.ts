import type { Instant } from '@guildhall/domain/kernel';

/** What someone signs in on: its name for the list of sign-ins, and whether the secret goes into a cookie. */
export type Device = string | { readonly device: string; readonly via?: 'browser' };

/** What any way in gives back. */
export interface SignIn {
  readonly secret: string;
  readonly expiresAt: Instant | null;
  readonly awaitsFactor?: boolean | undefined;
}
