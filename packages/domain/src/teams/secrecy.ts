import type { Id, Role } from '../kernel/index.ts';

/** Their holders know of every team. */
export const overseers: readonly Role[] = ['Admin', 'Board', 'TeamsAdmin'];

/** Of the hidden teams, those that someone has no part in. Even their names are kept from that person. */
export function outside(
  standing: Record<'teamIds' | 'coordinatedTeamIds', readonly Id[]>,
  hiddenIds: readonly Id[],
): Id[] {
  return hiddenIds.filter((id) => !standing.teamIds.includes(id) && !standing.coordinatedTeamIds.includes(id));
}
