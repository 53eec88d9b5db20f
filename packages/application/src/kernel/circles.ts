import type { Actor, Id } from '@guildhall/domain/kernel';

/** Narrows what is written for one team or for everyone, to what is for everyone or for one of these teams. */
export interface Circles {
  readonly teamIds?: readonly Id[];
}

/** The teams that someone is in or coordinates. */
export const circlesOf = ({ teamIds, coordinatedTeamIds }: Pick<Actor, 'teamIds' | 'coordinatedTeamIds'>): Circles => ({
  teamIds: [...teamIds, ...coordinatedTeamIds],
});

export const isWithin = ({ teamIds }: Circles, teamId: Id | null): boolean =>
  teamId === null || (teamIds?.includes(teamId) ?? true);
