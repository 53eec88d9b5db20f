import type { Id, Instant, Versioned } from '../kernel/index.ts';

/** An OpenID Connect provider. A site has one at most. */
export interface Provider extends Versioned {
  readonly id: string;
  readonly label: string;
  readonly issuer: string;
  readonly clientId: string;
  readonly sealedSecret: string;
  /** The mail domain for which the provider's word on an address is taken. */
  readonly trustedDomain: string | null;
}

/** What a provider says of whoever has signed in there. */
export interface Claims {
  readonly subject: string;
  readonly email: string | undefined;
  readonly isVerified: boolean;
  readonly hostedDomain: string | undefined;
}

/** A person's account at a provider. It is known by issuer and subject, since an address can change hands. */
export interface Connection {
  readonly personId: Id;
  readonly issuer: string;
  readonly subject: string;
  readonly createdAt: Instant;
}

/** The address by which someone may be recognised at their first sign-in, if there is one. */
export function vouchedAddress(
  { issuer, trustedDomain }: Provider,
  { email, isVerified, hostedDomain }: Claims,
): string | undefined {
  if (!trustedDomain || !isVerified || !email?.toLowerCase().endsWith(`@${trustedDomain}`)) return undefined;
  // Google also calls an address verified for a private account whose owner once could read it.
  const isGoogle = issuer.startsWith('https://accounts.google.com');
  return isGoogle && trustedDomain !== 'gmail.com' && hostedDomain !== trustedDomain ? undefined : email;
}
