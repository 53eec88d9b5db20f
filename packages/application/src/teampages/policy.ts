import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import { overseers } from '../contracts/teams.ts';

const edit = (actor: Actor, teamId: Id): boolean =>
  actsAs(actor, ...overseers) || actor.coordinatedTeamIds.includes(teamId);

export const teamPagesPolicy = {
  edit,
  see: (actor: Actor, teamId: Id): boolean => actor.admitted && !actor.secretTeamIds.includes(teamId),
  seeResources: (actor: Actor, teamId: Id): boolean => actor.teamIds.includes(teamId) || edit(actor, teamId),
};
