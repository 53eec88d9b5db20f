import type { OrganisationPorts } from '@guildhall/application/organisation';
import type { Adapters } from '../kernel/index.ts';
import { organisationRepository } from './repository.ts';

export function organisationPorts({ database, stores }: Adapters): OrganisationPorts {
  return { settings: stores.cache(organisationRepository(database)) };
}
