import type { PeoplePorts } from '@guildhall/application/people';
import type { Adapters } from '../kernel/index.ts';
import { cachedPeople } from './cache.ts';
import { personRepository } from './repository.ts';

export function peoplePorts({ database, stores }: Adapters): PeoplePorts {
  return { people: cachedPeople(stores, personRepository(database)) };
}
