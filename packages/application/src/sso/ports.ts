import type { Claims, Connection, Provider } from '@guildhall/domain/sso';
import type { Repository, Vault } from '../kernel/index.ts';

export interface ConnectionRepository extends Pick<Repository<Connection>, 'find' | 'insert' | 'purge'> {
  withSubject(subject: string): Promise<readonly Connection[]>;
  purgeAll(): Promise<void>;
}

export interface Client extends Pick<Provider, 'issuer' | 'clientId'> {
  readonly clientSecret: string;
}

/** What ties a provider's answer to the browser that asked. */
export interface Checks {
  readonly state: string;
  readonly nonce: string;
  readonly verifier: string;
  /** The most seconds since the person gave the provider their password. */
  readonly maxAge?: number | undefined;
}

/** Any failure is a `RuleViolation` that names its cause. */
export interface OpenId {
  discover(client: Client): Promise<void>;
  authorize(client: Client, redirectUri: string, maxAge: number | undefined): Promise<{ url: string; checks: Checks }>;
  claimsFrom(client: Client, returnUrl: string, checks: Checks): Promise<Claims>;
}

export interface SsoPorts {
  readonly providers: Pick<Repository<Provider>, 'all' | 'upsert' | 'purge'>;
  readonly connections: ConnectionRepository;
  readonly openId: OpenId;
  readonly vault: Vault;
}
