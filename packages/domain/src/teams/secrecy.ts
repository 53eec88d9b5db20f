import { type Actor, actsAs, type Id } from '../kernel/index.ts';

export const overseesTeams = (actor: Pick<Actor, 'roles'>): boolean => actsAs(actor, 'Board', 'TeamsAdmin');

/** Of the hidden teams, those that someone has no part in. Even their names are kept from that person. */
export function secretFrom(
  actor: Pick<Actor, 'roles' | 'teamIds' | 'coordinatedTeamIds'>,
  hiddenIds: readonly Id[],
): Id[] {
  if (overseesTeams(actor)) return [];
  return hiddenIds.filter((id) => !actor.teamIds.includes(id) && !actor.coordinatedTeamIds.includes(id));
}
