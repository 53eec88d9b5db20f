import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import { outside, overseers } from '@guildhall/domain/teams';
import type { JoinRequest, RequestReach, Team } from '../contracts/teams.ts';

const manageAll = (actor: Pick<Actor, 'roles'>): boolean => actsAs(actor, ...overseers);

const manage = (actor: Actor, teamId: Id | null | undefined): boolean =>
  manageAll(actor) || (typeof teamId === 'string' && actor.coordinatedTeamIds.includes(teamId));

export const teamsPolicy = {
  manageAll,
  manage,
  manageAny: (actor: Actor): boolean => manageAll(actor) || actor.coordinatedTeamIds.length > 0,
  secretFrom: (actor: Pick<Actor, 'roles' | 'teamIds' | 'coordinatedTeamIds'>, hiddenIds: readonly Id[]): Id[] =>
    manageAll(actor) ? [] : outside(actor, hiddenIds),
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
