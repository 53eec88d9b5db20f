import { hash } from 'node:crypto';
import type { ConsentPorts } from '@guildhall/application/consent';
import type { Adapters } from '../kernel/index.ts';
import { cachedRestrictions } from './cache.ts';
import { consentRepository, documentRepository, editionRepository, restrictionRepository } from './repository.ts';

export function consentPorts({ database, stores }: Adapters): ConsentPorts {
  return {
    documents: documentRepository(database),
    editions: editionRepository(database),
    consents: consentRepository(database),
    restrictions: cachedRestrictions(stores, restrictionRepository(database)),
    hashOf: (text) => hash('sha256', text),
  };
}
