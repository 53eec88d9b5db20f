import type { TeamsService } from '@guildhall/application/contracts/teams';
import type { MembershipRepository, TeamRepository } from '@guildhall/application/teams';
import { type Membership, systemTeams, type Team } from '@guildhall/domain/teams';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';

export function cachedTeams(stores: Stores, repository: Stored<Team, TeamRepository>): TeamRepository {
  return stores.cache(repository, {
    indexes: { parent: (team) => (team.deletedAt === null ? team.parentId : null), joining: (team) => team.joining },
    answers: {
      subTeamsOf: (store, parentIds) => store.whereAny('parent', parentIds),
      hidden: (store) => store.where('joining', 'hidden'),
    },
  });
}

export function cachedMemberships(
  stores: Stores,
  repository: Stored<Membership, MembershipRepository>,
): MembershipRepository {
  return stores.cache(repository, {
    indexes: {
      team: (membership) => membership.teamId,
      person: (membership) => membership.personId,
      role: ({ role }) => (role === 'coordinator' ? role : null),
    },
    answers: {
      coordinators: (store) => store.where('role', 'coordinator'),
      ofTeams: (store, teamIds) => store.whereAny('team', teamIds),
      ofPerson: (store, personId) => store.where('person', personId),
    },
  });
}

/**
 * A roster is stitched from three stores and sorted by name, so it is worth keeping, unless it is a system team's, which
 * follows the clock. The hidden teams are asked for on every request.
 */
export function rememberingTeams(stores: Stores, service: TeamsService): TeamsService {
  const remembered = stores.remember(service.members);
  return {
    ...service,
    members: (id, query) => (systemTeams.has(id) ? service.members : remembered)(id, query),
    hiddenIds: stores.remember(service.hiddenIds),
  };
}
