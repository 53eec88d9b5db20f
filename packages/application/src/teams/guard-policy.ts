import type { Actor } from '@guildhall/domain/kernel';
import type { GuardedTeams, SeenTeams, Team, TeamsService } from '../contracts/teams.ts';
import { ifKnown, knownReads } from '../kernel/index.ts';
import { teamsPolicy } from './policy.ts';

export function guardTeams(teams: TeamsService): GuardedTeams {
  function seenBy(actor: Actor): SeenTeams {
    const sees = (team: Team): boolean => teamsPolicy.see(actor, team);
    const known = knownReads('team', teams, sees);
    return {
      ...known,
      all: async (language) => (await teams.all(language)).filter(sees),
      list: (query) => teams.list(query, actor.secretTeamIds),
      members: async (id, query) => teams.members((await known.get(id, { includeDeleted: true })).id, query),
      getMember: async (id, personId) => teams.getMember((await known.get(id, { includeDeleted: true })).id, personId),
      teammates: () => teams.teammatesOf(actor.id),
      getRequest: async (id) =>
        ifKnown('join request', id, await teams.getRequest(id), (request) => teamsPolicy.seeRequest(actor, request)),
      listRequests: (query) => teams.listRequests(query, teamsPolicy.requestsSeen(actor)),
      requestsToDecide: (query) => teams.listRequests(query, teamsPolicy.requestsToDecide(actor)),
    };
  }
  return { ...teams, seenBy };
}
