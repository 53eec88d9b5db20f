import type { PeoplePorts } from '@guildhall/application/people';
import { type Adapters, pictures } from '../kernel/index.ts';
import { cachedPeople } from './cache.ts';
import { addressRepository, personRepository, portraitRepository, staffViewRepository } from './repository.ts';

export function peoplePorts({ database, stores }: Adapters): PeoplePorts {
  return {
    people: cachedPeople(stores, personRepository(database)),
    addresses: addressRepository(database),
    portraits: portraitRepository(database),
    views: staffViewRepository(database),
    pictures,
  };
}
