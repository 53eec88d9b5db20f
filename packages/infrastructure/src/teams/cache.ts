import type { MembershipRepository, TeamRepository } from '@guildhall/application/teams';
import type { Membership, Team } from '@guildhall/domain/teams';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/table-repository.ts';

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
    indexes: { team: (membership) => membership.teamId, person: (membership) => membership.personId },
    answers: {
      ofTeams: (store, teamIds) => store.whereAny('team', teamIds),
      ofPerson: (store, personId) => store.where('person', personId),
    },
  });
}
