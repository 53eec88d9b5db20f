import type { Actor, Id } from '@guildhall/domain/kernel';
import { overseesTeams as manageAll, secretFrom } from '@guildhall/domain/teams';
import type { JoinRequest, RequestReach, Team } from '../contracts/teams.ts';

const manage = (actor: Actor, teamId: Id | null | undefined): boolean =>
  manageAll(actor) || (typeof teamId === 'string' && actor.coordinatedTeamIds.includes(teamId));

export const teamsPolicy = {
  manageAll,
  manage,
  manageAny: (actor: Actor): boolean => manageAll(actor) || actor.coordinatedTeamIds.length > 0,
  secretFrom,
  see: (actor: Actor, team: Team): boolean =>
    team.deletedAt === null ? !actor.secretTeamIds.includes(team.id) : manageAll(actor),
  /** Making or deleting a team is up to whoever manages the level above it. */
  manageUnder: manage,
  move: manageAll,
  removeMember: (actor: Actor, teamId: Id, personId: Id): boolean => personId === actor.id || manage(actor, teamId),
  seeRequest: (actor: Actor, request: JoinRequest): boolean =>
    request.personId === actor.id || manage(actor, request.teamId),
  withdrawRequest: (actor: Actor, request: JoinRequest): boolean => request.personId === actor.id,
  /** The same rule as `seeRequest`, for a list. Undefined is no limit. */
  requestsSeen: (actor: Actor): RequestReach | undefined =>
    manageAll(actor) ? undefined : { personId: actor.id, teamIds: actor.coordinatedTeamIds },
  requestsToDecide: (actor: Actor): RequestReach | undefined =>
    manageAll(actor) ? undefined : { teamIds: actor.coordinatedTeamIds },
};
