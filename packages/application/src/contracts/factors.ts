import { factorKinds } from '@guildhall/domain/factors';
import type { Actor, Id, Role } from '@guildhall/domain/kernel';
import { z } from 'zod';
import { type ActorId, type Device, field, type HoldsPersonalData, type SignIn } from '../kernel/index.ts';

export const factor = z.object({
  id: field.id,
  personId: field.id,
  kind: z.enum(factorKinds),
  label: z.string(),
  createdAt: field.instant,
});
export type Factor = z.output<typeof factor>;

export const factorStatus = z.object({ factors: z.array(factor), recoveryCodesLeft: z.int() });
export const recoveryCodes = z.object({
  recoveryCodes: z
    .array(z.string())
    .describe('Each works once, and cannot be read again. Empty if the old ones stand.'),
});
export type RecoveryCodes = z.output<typeof recoveryCodes>;

export const authenticatorSetup = z.object({ secret: z.string(), uri: z.string().describe('For a QR code.') });
export const codeInput = z.strictObject({ code: field.line(40).min(1) });
export const passkeyAnswer = z.strictObject({
  answer: z.string().min(1).max(20_000).describe("The JSON of the browser's `PublicKeyCredential`."),
});
export const requirement = z.strictObject({ roles: z.array(field.line(64)).max(100) });

/** A passkey belongs to a host name, so a site at an IP address can have none. Browsers want HTTPS for the rest. */
export const takesPasskeys = ({ hostname, protocol }: Pick<Address, 'hostname' | 'protocol'>): boolean =>
  hostname === 'localhost' || (protocol === 'https:' && !/^[\d.]+$|^\[/.test(hostname));

/** Where members reach the site. A `URL` will do. */
export interface Address {
  readonly protocol: string;
  readonly hostname: string;
  readonly origin: string;
}

/** Who adds a factor. Their first one ends every sign-in of theirs but this. */
export interface Owner {
  readonly personId: Id;
  readonly credentialId: Id | undefined;
}

export interface FactorsService extends HoldsPersonalData {
  statusOf(personId: Id): Promise<z.output<typeof factorStatus>>;
  get(id: Id): Promise<Factor>;
  /** Whether one of the roles needs a second factor, and the person has none. */
  isLacking(actor: Actor): Promise<boolean>;
  knownRoles(): Promise<readonly Role[]>;
  requiredRoles(): Promise<readonly Role[]>;
  requireFor(actorId: ActorId, input: z.input<typeof requirement>): Promise<void>;

  /** Gives the same secret again until it is confirmed, or a quarter of an hour has passed. */
  beginAuthenticator(personId: Id): Promise<z.output<typeof authenticatorSetup>>;
  /** Takes a code made from that secret. It replaces an earlier authenticator. */
  addAuthenticator(owner: Owner, input: z.input<typeof codeInput>): Promise<RecoveryCodes>;
  /** The options for `navigator.credentials.create`. */
  beginPasskey(personId: Id, site: Address): Promise<Record<string, unknown>>;
  addPasskey(owner: Owner, site: Address, label: string, input: z.input<typeof passkeyAnswer>): Promise<RecoveryCodes>;
  renewRecoveryCodes(personId: Id): Promise<RecoveryCodes>;
  /** The recovery codes go with the last one. */
  remove(actorId: ActorId, id: Id): Promise<void>;
  /** For someone who has lost them all. Gives the number removed. */
  reset(actorId: ActorId, personId: Id): Promise<number>;

  /** Finishes a sign-in with an authenticator's code or a recovery code. Call it outside any unit of work. */
  completeSignIn(secret: string, input: z.input<typeof codeInput>, device: Device): Promise<SignIn>;
  /** The options for `navigator.credentials.get`. */
  beginSignIn(site: Address): Promise<Record<string, unknown>>;
  /** The device has checked a PIN or a fingerprint, so this is both factors. */
  signIn(site: Address, input: z.input<typeof passkeyAnswer>, device: Device): Promise<SignIn>;
}
