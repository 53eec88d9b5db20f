import type { Client } from '@guildhall/domain/clients';
import type { Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { clientQuery } from '../contracts/clients.ts';
import type { Page, Repository } from '../kernel/index.ts';

export type ClientQuery = z.output<typeof clientQuery>;

export interface ClientRepository extends Omit<Repository<Client>, 'all' | 'count' | 'upsert'> {
  list(query: ClientQuery): Promise<Page<Client>>;
  /** Takes folded codes, and includes deleted clients. */
  withCodes(codes: readonly string[]): Promise<readonly Client[]>;
  /** Includes deleted clients. */
  lookedAfterBy(personId: Id): Promise<readonly Client[]>;
  /** The parent of each of these clients, and of each of their ancestors. */
  ancestry(ids: readonly Id[]): Promise<ReadonlyMap<Id, Id | null>>;
  /** Makes changes to who belongs to whom take turns, until the unit of work ends. Take it before any row. */
  lockHierarchy(): Promise<void>;
}

export interface ClientsPorts {
  readonly clients: ClientRepository;
}
