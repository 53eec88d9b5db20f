import type { SsoPorts } from '@guildhall/application/sso';
import { type Adapters, createVault } from '../kernel/index.ts';
import { openId } from './open-id.ts';
import { connectionRepository, providerRepository } from './repository.ts';

export function ssoPorts({ database, stores, vault = createVault() }: Adapters): SsoPorts {
  return {
    providers: stores.cache(providerRepository(database)),
    connections: connectionRepository(database),
    openId,
    vault,
  };
}
