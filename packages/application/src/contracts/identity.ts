import { credentialKinds, minimumPasswordLength } from '@guildhall/domain/identity';
import type { Id, Instant } from '@guildhall/domain/kernel';
import { z } from 'zod';
import {
  type ActorId,
  type Device,
  type EventType,
  field,
  type HoldsPersonalData,
  languages,
  listQuery,
  type Page,
} from '../kernel/index.ts';

export type { CredentialKind } from '@guildhall/domain/identity';

const typedPassword = z.string().min(1).max(256);
export const password = z.string().min(minimumPasswordLength).max(256);

const captcha = z.string().max(4000).optional().describe('An ALTCHA solution in base64. It works once.');

/** The captcha is needed only after repeated failures. */
export const signInInput = z.strictObject({ email: field.email, password: typedPassword, captcha });
export const signUpInput = z.strictObject({
  name: field.line(200).min(1),
  email: field.email,
  language: z.enum(languages).default('en'),
  captcha,
});
export const linkRequest = z.strictObject({ email: field.email, purpose: z.enum(['signIn', 'reset']) });
export const newAddress = z.strictObject({ email: field.email });
export const passwordChange = z.strictObject({ currentPassword: typedPassword, newPassword: password });
export const passwordChoice = z.strictObject({ newPassword: password });
export const newToken = z.strictObject({
  label: field.line(100).min(1),
  readOnly: z.boolean().optional().describe('It is then refused for anything but a GET.'),
  days: z.int().min(1).max(3650).nullish().describe('How long it works. By default, until it is revoked.'),
});

export const credential = z.object({
  id: field.id,
  personId: field.id,
  kind: z.enum(credentialKinds),
  label: z.string(),
  createdAt: field.instant,
  expiresAt: field.instant.nullable(),
  readOnly: z.boolean().optional(),
  awaitsFactor: z.boolean().optional().describe('Its secret then serves only to give a second factor.'),
  inBrowser: z.boolean().optional(),
});
export type Credential = z.output<typeof credential>;

/** The only time that a secret can be read. */
export const issuedCredential = credential.extend({ secret: z.string() });
export type IssuedCredential = z.output<typeof issuedCredential>;

export const credentialQuery = listQuery(['createdAt', 'label'], 'desc').extend({
  kind: z.enum(credentialKinds).optional(),
});

export interface IssuedLink {
  readonly secret: string;
  readonly expiresAt: Instant;
}

/** Where a sign-in comes from: the network address for throttling, and a name for the list of sign-ins. */
export interface Origin {
  readonly address: string;
  readonly device: string;
  readonly via?: 'browser';
}

/** A handler that calls `hold` makes the sign-in wait for a second factor. */
export const signInStarting: EventType<{ readonly personId: Id; hold(): void }> = { name: 'identity.signInStarting' };

/**
 * Call `signIn`, `signUp` and `changePassword` outside any unit of work: a failed attempt must still be
 * counted, and a rollback would forget it.
 */
export interface IdentityService extends HoldsPersonalData {
  /** The credential that the secret belongs to, if it has not lapsed and its owner is active. */
  authenticate(secret: string): Promise<Credential | undefined>;
  /** Fails in the same way, and as slowly, whether or not the address has an account. */
  signIn(input: z.input<typeof signInInput>, origin: Origin): Promise<IssuedCredential>;
  /** Starts a sign-in for someone who has just proved who they are in another way. */
  startSession(personId: Id, device: Device): Promise<IssuedCredential>;
  /** Like `startSession`, for someone who has shown two factors already, as a passkey does. */
  startProvenSession(personId: Id, device: Device): Promise<IssuedCredential>;
  /**
   * Trades a sign-in that awaits a second factor for a whole one, if `check` passes its owner. Call it outside any unit
   * of work: five failures pause it for a quarter of an hour.
   */
  completeSignIn(secret: string, device: Device, check: (personId: Id) => Promise<boolean>): Promise<IssuedCredential>;
  /** Ends every sign-in of the person but one. Tokens stay. */
  signOutElsewhere(personId: Id, keptCredentialId: Id | undefined): Promise<void>;
  createToken(actorId: ActorId, personId: Id, input: z.input<typeof newToken>): Promise<IssuedCredential>;
  getCredential(id: Id): Promise<Credential>;
  listCredentials(personId: Id, query?: z.input<typeof credentialQuery>): Promise<Page<Credential>>;
  /** Signs a browser out, or stops a token working. */
  revoke(actorId: ActorId, credentialId: Id): Promise<void>;

  hasAccount(personId: Id): Promise<boolean>;
  /** For someone who signs in through another site. They then have an account, and no password until they choose one. */
  openAccount(personId: Id): Promise<void>;
  /** Whether anyone but this person has an account, or a link to make one. */
  hasInvitedAnyone(personId: Id): Promise<boolean>;
  withAccounts(personIds: readonly Id[]): Promise<readonly Id[]>;
  /** Ends every sign-in but `keepCredentialId`. */
  changePassword(personId: Id, input: z.input<typeof passwordChange>, keepCredentialId?: Id): Promise<void>;
  /** Sets a password without asking for the old one, and ends every sign-in and token. */
  setPassword(actorId: ActorId, personId: Id, input: z.input<typeof passwordChoice>): Promise<void>;
  /** A link for choosing a password, which replaces the person's earlier ones. */
  issuePasswordLink(actorId: ActorId, personId: Id): Promise<IssuedLink>;
  /** Uses the link up, sets the password and signs the person in. */
  redeemPasswordLink(secret: string, input: z.input<typeof passwordChoice>, device: Device): Promise<IssuedCredential>;

  /** Mails the person a link for choosing a password. */
  invite(actorId: ActorId, personId: Id): Promise<void>;
  createCaptcha(): Promise<Record<string, unknown>>;
  /** Mails a link to finish signing up, or to get in if the address is known. Nobody exists until it is used. */
  signUp(input: z.input<typeof signUpInput>, origin: Origin): Promise<void>;
  redeemSignUpLink(secret: string, input: z.input<typeof passwordChoice>, device: Device): Promise<IssuedCredential>;
  /** Mails a link to sign in or to reset the password, if the address has an account. It answers alike if not. */
  requestLink(input: z.input<typeof linkRequest>, origin: Origin): Promise<void>;
  redeemSignInLink(secret: string, device: Device): Promise<IssuedCredential>;
  /** Mails a link that adds the address to the person's, once they use it while signed in. */
  requestAddress(personId: Id, input: z.input<typeof newAddress>): Promise<void>;
  /** An address that another record has is refused, and opens a request to merge. Call it outside a unit of work. */
  redeemAddressLink(personId: Id, secret: string): Promise<void>;

  issueSetupLink(): Promise<IssuedLink>;
  /** Uses up this set-up link and all others. */
  redeemSetupLink(secret: string): Promise<void>;
  /** Throws `identity.linkInvalid` unless the link would work. Looking does not use it up, and gives what it claims. */
  checkLink(
    purpose: 'setup' | 'password' | 'signIn' | 'signUp' | 'address',
    secret: string,
  ): Promise<Readonly<Record<string, string>>>;

  /** Forgets lapsed sign-ins, links and attempt counts. */
  sweep(): Promise<void>;
}
