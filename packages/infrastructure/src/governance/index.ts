import type { GovernancePorts } from '@guildhall/application/governance';
import type { Adapters } from '../kernel/index.ts';
import { cachedTerms } from './cache.ts';
import { applicationRepository, stepRepository, termRepository, voteRepository } from './repository.ts';

export function governancePorts({ database, stores }: Adapters): GovernancePorts {
  return {
    applications: applicationRepository(database),
    steps: stepRepository(database),
    votes: voteRepository(database),
    terms: cachedTerms(stores, termRepository(database)),
  };
}
