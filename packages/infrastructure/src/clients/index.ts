import type { ClientsPorts } from '@guildhall/application/clients';
import type { Adapters } from '../kernel/index.ts';
import { clientRepository } from './repository.ts';

export function clientsPorts({ database }: Adapters): ClientsPorts {
  return { clients: clientRepository(database) };
}
