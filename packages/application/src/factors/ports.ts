import type { Challenge, Factor, RecoveryCode, Requirement } from '@guildhall/domain/factors';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Address } from '../contracts/factors.ts';
import type { Repository, Vault } from '../kernel/index.ts';

export interface FactorRepository extends Pick<Repository<Factor>, 'get' | 'lock' | 'insert' | 'update' | 'purge'> {
  ofPerson(personId: Id): Promise<readonly Factor[]>;
  withKeyId(keyId: string): Promise<readonly Factor[]>;
}

export interface RecoveryCodeRepository extends Pick<Repository<RecoveryCode>, 'insertMany'> {
  ofPerson(personId: Id): Promise<readonly RecoveryCode[]>;
  /** Says whether it was there. Of two callers, one is told so. */
  take(code: RecoveryCode): Promise<boolean>;
  purgeOfPerson(personId: Id): Promise<void>;
}

export interface ChallengeRepository extends Pick<Repository<Challenge>, 'insert'> {
  ofPerson(personId: Id): Promise<readonly Challenge[]>;
  take(id: string): Promise<Challenge | undefined>;
  purgeExpired(now: Instant): Promise<void>;
}

export interface Codes {
  newSecret(): Promise<string>;
  uriOf(secret: string, issuer: string, account: string): Promise<string>;
  /** The time step that the code belongs to, if that is now or next to it. */
  stepOf(secret: string, code: string, now: Instant): Promise<number | undefined>;
  newRecoveryCode(): string;
  digest(recoveryCode: string): string;
}

type Options = { readonly challenge: string } & Record<string, unknown>;
type Key = Pick<Factor, 'keyId' | 'material' | 'counter'>;

/** An answer that is unreadable or does not hold gives undefined. */
export interface Passkeys {
  creationOptions(
    site: Address & { readonly name: string },
    user: { readonly id: Id; readonly email: string; readonly name: string },
    knownKeyIds: readonly string[],
  ): Promise<Options>;
  requestOptions(site: Address): Promise<Options>;
  claimsOf(answer: string): { readonly keyId: string; readonly challenge: string } | undefined;
  register(site: Address, answer: string, challenge: string): Promise<Key | undefined>;
  /** Gives the new counter. */
  verify(site: Address, answer: string, challenge: string, key: Key): Promise<number | undefined>;
}

export interface FactorsPorts {
  readonly factors: FactorRepository;
  readonly recoveryCodes: RecoveryCodeRepository;
  readonly challenges: ChallengeRepository;
  readonly requirements: Pick<Repository<Requirement>, 'all' | 'upsert' | 'purge'>;
  readonly codes: Codes;
  readonly passkeys: Passkeys;
  readonly vault: Vault;
}
