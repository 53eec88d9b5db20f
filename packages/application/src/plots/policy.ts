import { type Actor, actsAs } from '@guildhall/domain/kernel';
import { isReady } from '@guildhall/domain/plots';
import type { SiteMap, Situated } from '../contracts/plots.ts';

const setUp = (actor: Actor): boolean => actsAs(actor, 'CampAdmin');

function plan(actor: Actor, { teamId }: SiteMap): boolean {
  if (teamId === null) return setUp(actor);
  const isTrusted = actor.teamIds.includes(teamId) && !actor.openTeamIds?.includes(teamId);
  return setUp(actor) || isTrusted || actor.coordinatedTeamIds.includes(teamId);
}

export const plotsPolicy = {
  /** Make a year's map, and choose its place, its site plan, its dates and its planning team. */
  setUp,
  /** The site calls that server, and so does every member's browser. */
  nameTileServer: (actor: Actor): boolean => actsAs(actor, 'Admin'),
  /** Administer the map: draw anything at any time, restore, import, and open and close placement. */
  plan,
  see: (actor: Actor, map: SiteMap): boolean => isReady(map) || plan(actor, map),
  readHistory: (actor: Actor, { map, leadIds }: Situated): boolean => plan(actor, map) || leadIds.includes(actor.id),
  draw: (actor: Actor, { map, leadIds }: Situated): boolean =>
    plan(actor, map) || (map.placementOpen && leadIds.includes(actor.id)),
};
