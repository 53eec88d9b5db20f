import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import { overseers } from '../contracts/teams.ts';

/** The service account reaches every group and account, so only Admins use it freely. */
const manage = (actor: Actor): boolean => actsAs(actor, 'Admin');

const manageLinks = (actor: Actor, teamId: Id): boolean =>
  actsAs(actor, ...overseers) || actor.coordinatedTeamIds.includes(teamId);

export const workspacePolicy = {
  manage,
  /** To ask for a link, and to end one. */
  manageLinks,
  seeLinks: (actor: Actor, teamId: Id): boolean => manageLinks(actor, teamId) || actor.teamIds.includes(teamId),
  seeAccount: (actor: Actor, personId: Id): boolean => manage(actor) || actor.id === personId,
};
