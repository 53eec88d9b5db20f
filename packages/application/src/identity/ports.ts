import type { Account, Credential, Link, LinkPurpose } from '@guildhall/domain/identity';
import type { Id, Instant } from '@guildhall/domain/kernel';
import type { Repository } from '../kernel/index.ts';

export type AccountRepository = Pick<
  Repository<Account>,
  'find' | 'lock' | 'getByIds' | 'exists' | 'upsert' | 'purge'
> & {
  /** Everyone who has an account. */
  personIds?(): Promise<readonly Id[]>;
  /** Whether someone else has an account or a link. */
  anyBeside?(personId: Id): Promise<boolean>;
  /** Adds one with no password, unless they have one. */
  open?(personId: Id): Promise<void>;
};

export interface CredentialRepository
  extends Pick<Repository<Credential>, 'get' | 'all' | 'insert' | 'purge' | 'mask'> {
  findBySecretHash(secretHash: string): Promise<Credential | undefined>;
  ofPerson(personId: Id): Promise<readonly Credential[]>;
}

export interface LinkRepository extends Pick<Repository<Link, string>, 'find' | 'insert' | 'mask'> {
  take(secretHash: string): Promise<Link | undefined>;
  /** Removes and returns the links in one step, so that of two callers only one gets them. */
  takeAll(purposes: readonly LinkPurpose[], personId: Id | null): Promise<readonly Link[]>;
  purgeExpired(now: Instant): Promise<void>;
}

export interface Attempts {
  readonly key: string;
  readonly count: number;
  readonly expiresAt: Instant;
}

export interface AttemptRepository {
  /** Counts one attempt in one step. A count that has expired by `now` starts again and lasts until `expiresAt`. */
  add(key: string, now: Instant, expiresAt: Instant): Promise<Attempts>;
  subtract(key: string): Promise<void>;
  purgeExpired(now: Instant): Promise<void>;
}

export interface Secrets {
  /** Too long to guess, and safe in a URL. */
  generate(): string;
  /** Fast and unsalted, which suits generated secrets and not passwords. */
  digest(secret: string): string;
  hashPassword(password: string): Promise<string>;
  /** With no hash it is false, after taking as long as it would with one. */
  verifyPassword(password: string, hash: string | undefined): Promise<boolean>;
}

export interface Captcha {
  /** A puzzle for the widget, which carries `id` and is signed with `key`. */
  create(id: string, key: string): Promise<Record<string, unknown>>;
  /** The id of the puzzle that a solution claims to solve. */
  idOf(solution: string): string | undefined;
  verify(solution: string, key: string): Promise<boolean>;
}

export interface IdentityPorts {
  readonly captcha: Captcha;
  readonly accounts: AccountRepository;
  readonly credentials: CredentialRepository;
  readonly links: LinkRepository;
  readonly attempts: AttemptRepository;
  readonly secrets: Secrets;
}
