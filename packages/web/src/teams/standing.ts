import type { TeamsService } from '@guildhall/application/contracts/teams';
import { teamsPolicy } from '@guildhall/application/teams';
import type { Actor, Id, Role } from '@guildhall/domain/kernel';

/** Completes an actor with their place in the teams, so that other domains' policies need not ask this one's. */
export function actorInTeams({
  teams,
}: {
  readonly teams: TeamsService;
}): (id: Id, roles: readonly Role[]) => Promise<Actor> {
  return async (id, roles) => {
    const { teamIds, coordinatedTeamIds } = await teams.standingOf(id);
    const secretTeamIds = teamsPolicy.secretFrom({ roles, teamIds, coordinatedTeamIds }, await teams.hiddenIds());
    const openTeamIds = (await teams.getByIds(teamIds))
      .filter(({ joining }) => joining === 'open')
      .map((team) => team.id);
    return { id, admitted: true, roles, teamIds, openTeamIds, coordinatedTeamIds, secretTeamIds };
  };
}
