import type { TeamsPorts } from '@guildhall/application/teams';
import type { Adapters } from '../kernel/index.ts';
import { cachedMemberships, cachedTeams } from './cache.ts';
import { joinRequestRepository, membershipRepository, requestStepRepository, teamRepository } from './repository.ts';

export { rememberingTeams } from './cache.ts';

export function teamsPorts({ database, stores }: Adapters): TeamsPorts {
  return {
    teams: cachedTeams(stores, teamRepository(database)),
    memberships: cachedMemberships(stores, membershipRepository(database)),
    requests: joinRequestRepository(database),
    steps: requestStepRepository(database),
  };
}
