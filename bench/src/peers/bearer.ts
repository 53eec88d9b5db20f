import { hash } from 'node:crypto';

/** What `identity.credentials.secret_hash` holds for the token in an Authorization header. */
export function tokenHashOf(authorization: string | undefined): string | undefined {
  return authorization?.startsWith('Bearer ') ? hash('sha256', authorization.slice(7), 'base64url') : undefined;
}
