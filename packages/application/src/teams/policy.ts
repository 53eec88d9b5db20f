import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { JoinRequest, RequestReach, Team } from '../contracts/teams.ts';

const manageAll = (actor: Actor): boolean => actsAs(actor, 'Board', 'TeamsAdmin');

const manage = (actor: Actor, teamId: Id | null | undefined): boolean =>
  manageAll(actor) || (typeof teamId === 'string' && actor.coordinatedTeamIds.includes(teamId));

const knowOf = (actor: Actor, team: Team): boolean =>
  team.joining !== 'hidden' || actor.teamIds.includes(team.id) || manage(actor, team.id);

export const teamsPolicy = {
  manageAll,
  manage,
  /** False only for a hidden team that the actor has no part in. Even its name is then a secret. */
  knowOf,
  see: (actor: Actor, team: Team): boolean => (team.deletedAt === null ? knowOf(actor, team) : manageAll(actor)),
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
