import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Article, Readership } from '../contracts/news.ts';
import { overseers } from '../contracts/teams.ts';
import { circlesOf, isWithin } from '../kernel/index.ts';

const editAll = (actor: Actor): boolean => actsAs(actor, ...overseers);
const edit = (actor: Actor, teamId: Id | null): boolean =>
  editAll(actor) || (teamId !== null && actor.coordinatedTeamIds.includes(teamId));

export const newsPolicy = {
  edit,
  editAny: (actor: Actor): boolean => editAll(actor) || actor.coordinatedTeamIds.length > 0,
  see: (actor: Actor, { teamId, phase }: Article): boolean =>
    edit(actor, teamId) || (actor.admitted && phase !== 'scheduled' && isWithin(circlesOf(actor), teamId)),
  /** The same rule as `see`, for a list. */
  readership(actor: Actor, phase: Article['phase'] | undefined): Readership {
    if (editAll(actor)) return {};
    return phase === 'scheduled' ? { onlyTeamIds: actor.coordinatedTeamIds } : circlesOf(actor);
  },
};
