import type { Id, Instant } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, type Device, field, type HoldsPersonalData, type SignIn } from '../kernel/index.ts';

const shown = {
  label: field.line(60).min(1).describe('As in "Sign in with …".'),
  issuer: field
    .line(300)
    .refine(
      (url) => /^(https:\/\/[^\s/?#@]+|http:\/\/(localhost|127\.0\.0\.1)(:\d+)?)(\/[^\s?#]*)?$/.test(url),
      'sso.badIssuer',
    ),
  clientId: field.line(300).min(1),
  trustedDomain: field
    .line(253)
    .toLowerCase()
    .refine((domain) => /^[a-z\d-]+(\.[a-z\d-]+)+$/.test(domain), 'sso.badDomain')
    .nullish()
    .describe('Someone with a verified address there signs in without connecting first.'),
};
export const providerSettings = z.strictObject({
  ...shown,
  clientSecret: field.line(500).min(1).optional().describe('Without it, the saved one stays if issuer and client do.'),
});
export const providerStatus = z.object({ provider: z.object({ ...shown, isSecretReadable: z.boolean() }).nullable() });

export interface Departure {
  /** Where the provider sends the browser back to. */
  readonly redirectUri: string;
  /** The page to end on. */
  readonly back: string;
  /** Someone who is signed in, and wants to connect their account. */
  readonly connecting?: Id;
  /** `renew` has the provider ask for its password again. */
  readonly proof?: 'any' | 'renew';
}

/** `depart`, `arrive` and `setProvider` speak to the provider, so call them outside any unit of work. */
export interface SsoService extends HoldsPersonalData {
  label(): Promise<string | undefined>;
  getProvider(): Promise<z.output<typeof providerStatus>>;
  /** Refuses an issuer that does not answer. Another issuer ends every connection. */
  setProvider(actorId: ActorId, input: z.input<typeof providerSettings>): Promise<z.output<typeof providerStatus>>;
  removeProvider(actorId: ActorId): Promise<void>;

  /** The browser goes to `url`, and keeps `ticket` for its return. */
  depart(departure: Departure): Promise<{ readonly url: string; readonly ticket: string }>;
  /** Takes the query that the browser came back with. A connection that was made signs nobody in. */
  arrive(ticket: string, query: string, device: Device): Promise<{ readonly back: string; readonly issued?: SignIn }>;
  connectedAt(personId: Id): Promise<Instant | null>;
  disconnect(actorId: ActorId, personId: Id): Promise<void>;
}
