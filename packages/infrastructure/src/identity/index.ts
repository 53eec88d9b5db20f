import type { IdentityPorts } from '@guildhall/application/identity';
import type { Adapters } from '../kernel/index.ts';
import { altcha } from './altcha.ts';
import { cachedCredentials } from './cache.ts';
import { accountRepository, attemptRepository, credentialRepository, linkRepository } from './repository.ts';
import { createSecrets } from './secrets.ts';

export function identityPorts({ database, stores }: Adapters): IdentityPorts {
  return {
    accounts: accountRepository(database),
    credentials: cachedCredentials(stores, credentialRepository(database)),
    links: linkRepository(database),
    attempts: attemptRepository(database),
    captcha: altcha,
    secrets: createSecrets(),
  };
}
