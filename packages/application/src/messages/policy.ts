import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Mailing } from '../contracts/messages.ts';

const writeToAnyone = (actor: Actor): boolean => actsAs(actor, 'Board', 'PeopleAdmin');

const writeToTeam = (actor: Actor, teamId: Id): boolean =>
  !actor.secretTeamIds.includes(teamId) &&
  (writeToAnyone(actor) || actsAs(actor, 'TeamsAdmin') || actor.coordinatedTeamIds.includes(teamId));

export const messagesPolicy = {
  write: (actor: Actor): boolean =>
    writeToAnyone(actor) || actsAs(actor, 'TeamsAdmin', 'ShiftsAdmin') || actor.coordinatedTeamIds.length > 0,
  /** Anyone else reaches, of a segment or of ticked people, only those in the teams that they coordinate. */
  writeToAnyone,
  writeToChosen: (actor: Actor): boolean => writeToAnyone(actor) || actor.coordinatedTeamIds.length > 0,
  writeToTeam,
  /** Those who have signed up for a rota of the team. */
  writeToCrew: (actor: Actor, teamId: Id): boolean =>
    !actor.secretTeamIds.includes(teamId) &&
    (writeToAnyone(actor) || actsAs(actor, 'ShiftsAdmin') || actor.coordinatedTeamIds.includes(teamId)),
  own: (actor: Actor, { authorId }: Mailing): boolean => authorId === actor.id,
};
