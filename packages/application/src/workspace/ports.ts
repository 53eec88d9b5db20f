import type { Id, Instant } from '@guildhall/domain/kernel';
import type {
  Account,
  Chore,
  Connection,
  DirectoryEntry,
  Grant,
  Held,
  Kind,
  Level,
  Link,
  OutboxEntry,
  Resource,
  Run,
  Settings,
  Target,
} from '@guildhall/domain/workspace';
import type { z } from 'zod';
import type { accountQuery, apis, resourceQuery } from '../contracts/workspace.ts';
import type { Page, Repository, Vault } from '../kernel/index.ts';

/** Groups and Drive, alike. A listing is complete, or throws. */
export interface Sharing {
  /** Refuses what the service account cannot share. */
  find(key: string): Promise<Target>;
  holders(target: Target): Promise<readonly Held[]>;
  /** Gives Google's id for them, also if they had it already. Undefined if they had, and Google does not say as whom. */
  give(target: Target, address: string, level: Level | null): Promise<string | undefined>;
  setLevel(target: Target, reference: string, level: Level | null): Promise<void>;
  /** Does nothing if they are gone already. */
  take(target: Target, reference: string): Promise<void>;
  settings(target: Target): Promise<Settings>;
  setSettings(target: Target, settings: Settings): Promise<void>;
}

export interface AccountOrder {
  /** Left on the account, so that an attempt which got no answer can tell its own from someone else's. */
  readonly id: Id;
  readonly address: string;
  readonly givenName: string;
  readonly familyName: string;
  readonly orgUnit: string | null;
  readonly recoveryAddress: string;
  readonly password: string;
}

/** A password that is set here must be changed at the next sign-in. */
export interface Directory {
  all(): Promise<readonly DirectoryEntry[]>;
  find(reference: string): Promise<DirectoryEntry | undefined>;
  create(order: AccountOrder): Promise<DirectoryEntry>;
  setState(reference: string, state: DirectoryEntry['state']): Promise<void>;
  setPassword(reference: string, password: string): Promise<void>;
}

/** One permission that someone other than the service account gave or took. */
export interface PermissionChange {
  /** The same each time that it is reported. */
  readonly hash: string;
  readonly at: Instant;
  readonly change: 'given' | 'taken';
  readonly item: string;
  readonly level: Level | 'owner' | 'other';
  /** Google's id for whoever did it, if it was a person. */
  readonly by: string | null;
  /** `name` is Google's id for a person, a group's address or a domain. */
  readonly to: { readonly party: 'person' | 'group' | 'domain' | 'anyone'; readonly name: string | null };
}

/** Every call throws a `Setback` if it fails, and is safe to repeat. */
export interface Gateway extends Readonly<Record<Kind, Sharing>> {
  readonly directory: Directory;
  permissionChanges(target: Target, since: Instant): Promise<readonly PermissionChange[]>;
  probe(api: (typeof apis)[number]): Promise<void>;
}

export interface Key {
  readonly serviceAccount: string;
  readonly privateKey: string;
}

export interface Vendor {
  /** Takes these two from a key file in base64, and no address that it names. Undefined if it is no such file. */
  readKey(content: string): Key | undefined;
  open(key: Key, administrator: string): Promise<Gateway>;
}

export interface ResourceRepository
  extends Pick<
    Repository<Resource>,
    'get' | 'find' | 'getByIds' | 'all' | 'lock' | 'insert' | 'update' | 'purge' | 'mask'
  > {
  withReference(reference: string): Promise<readonly Resource[]>;
  list(query: z.output<typeof resourceQuery>): Promise<Page<Resource>>;
  countDrifted(): Promise<number>;
}

export interface LinkRepository extends Pick<Repository<Link>, 'get' | 'insert' | 'update' | 'purge' | 'mask'> {
  ofTeams(teamIds: readonly Id[]): Promise<readonly Link[]>;
  ofResources(resourceIds: readonly Id[]): Promise<readonly Link[]>;
  waiting(): Promise<readonly Link[]>;
}

export interface GrantRepository extends Pick<Repository<Grant>, 'get' | 'insertMany' | 'updateMany' | 'reassign'> {
  ofResource(resourceId: Id): Promise<readonly Grant[]>;
  ofPerson(personId: Id): Promise<readonly Grant[]>;
  purgeMany(ids: readonly Id[]): Promise<void>;
}

export interface OutboxRepository extends Pick<Repository<OutboxEntry>, 'find' | 'getByIds' | 'all' | 'upsert'> {
  /** These two do nothing if the stored entry has another mark. */
  settle(entry: OutboxEntry): Promise<void>;
  postpone(entry: OutboxEntry): Promise<void>;
}

export interface AccountRepository
  extends Pick<
    Repository<Account>,
    'get' | 'find' | 'getByIds' | 'all' | 'lock' | 'insert' | 'insertMany' | 'update' | 'purge' | 'mask' | 'reassign'
  > {
  ofPeople(personIds: readonly Id[]): Promise<readonly Account[]>;
  withReferences(references: readonly string[]): Promise<readonly Account[]>;
  withAddress(address: string): Promise<readonly Account[]>;
  /** Those that are being made, or whose letter has not left. */
  withPassword(): Promise<readonly Account[]>;
  activeOwnerIds(): Promise<readonly Id[]>;
  list(query: z.output<typeof accountQuery>): Promise<Page<Account>>;
  purgeUnlinked(): Promise<void>;
}

/** The changes to permissions that are in the audit log already. */
export interface SightingRepository {
  /** Gives the hashes that are new. */
  note(sightings: readonly Pick<PermissionChange, 'hash' | 'at'>[]): Promise<readonly string[]>;
  purgeBefore(at: Instant): Promise<void>;
}

export interface WorkspacePorts {
  readonly connections: Pick<Repository<Connection, string>, 'all' | 'lock' | 'upsert' | 'purge'>;
  readonly runs: Pick<Repository<Run, Chore>, 'all' | 'find' | 'upsert'>;
  readonly resources: ResourceRepository;
  readonly links: LinkRepository;
  readonly grants: GrantRepository;
  readonly outbox: OutboxRepository;
  readonly accounts: AccountRepository;
  readonly sightings: SightingRepository;
  readonly vendor: Vendor;
  readonly vault: Vault;
  readonly hashOf: (text: string) => string;
  readonly newPassword: () => string;
}
