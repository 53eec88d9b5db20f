import type { Vault } from '@guildhall/application/kernel';
import type { Database } from './database/database.ts';
import type { Stores } from './stores/stores.ts';

/** What each domain builds its ports on. */
export interface Adapters {
  readonly database: Database;
  readonly stores: Stores;
  /** The site always has one. */
  readonly vault?: Vault;
}
