import type { OnboardingService } from '@guildhall/application/contracts/onboarding';
import type { RolesService } from '@guildhall/application/contracts/roles';
import type { TeamsService } from '@guildhall/application/contracts/teams';
import { teamsPolicy } from '@guildhall/application/teams';
import type { Actor, Id } from '@guildhall/domain/kernel';

interface Sources {
  readonly onboarding: OnboardingService;
  readonly roles: RolesService;
  readonly teams: TeamsService;
}

/** What policies need to know of a person, as of now. It is read from the stores, so a lost role or team counts at once. */
export async function actorOf({ onboarding, roles, teams }: Sources, id: Id): Promise<Actor> {
  const standing = { roles: await roles.heldBy(id), ...(await teams.standingOf(id)) };
  const secretTeamIds = teamsPolicy.secretFrom(standing, await teams.hiddenIds());
  if (await onboarding.isAdmitted(id)) {
    const open = (await teams.getByIds(standing.teamIds)).filter(({ joining }) => joining === 'open');
    return { id, admitted: true, ...standing, openTeamIds: open.map((team) => team.id), secretTeamIds };
  }
  // With no roles and no teams, no policy can grant anything even if a route forgets to ask about admission.
  return { id, admitted: false, roles: [], teamIds: [], coordinatedTeamIds: [], secretTeamIds };
}
