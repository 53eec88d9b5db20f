import { randomInt } from 'node:crypto';
import type { WorkspacePorts } from '@guildhall/application/workspace';
import { type Adapters, createVault } from '../kernel/index.ts';
import { digest } from '../kernel/secrets.ts';
import { googleVendor } from './google.ts';
import type { GoogleSettings } from './google-line.ts';
import {
  accountRepository,
  connectionRepository,
  grantRepository,
  linkRepository,
  outboxRepository,
  resourceRepository,
  runRepository,
  sightingRepository,
} from './repository.ts';

export type { GoogleSettings };

/** Without those that look alike, since it may be typed from a phone. Twenty of them are 115 bits. */
const letters = 'abcdefghijkmnpqrstuvwxyzABCDEFGHJKLMNPQRSTUVWXYZ23456789';

export function workspacePorts(
  { database, stores, vault = createVault() }: Adapters,
  google: GoogleSettings = {},
): WorkspacePorts {
  return {
    connections: stores.cache(connectionRepository(database)),
    runs: runRepository(database),
    resources: resourceRepository(database),
    links: linkRepository(database),
    grants: grantRepository(database),
    outbox: outboxRepository(database),
    accounts: accountRepository(database),
    sightings: sightingRepository(database),
    vendor: googleVendor(google, database.inUnitOfWork),
    vault,
    hashOf: digest,
    newPassword: () => Array.from({ length: 20 }, () => letters[randomInt(letters.length)]).join(''),
  };
}
