import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import { overseers } from '../contracts/teams.ts';
import { type Circles, circlesOf, isWithin } from '../kernel/index.ts';

const manageAll = (actor: Actor): boolean => actsAs(actor, ...overseers);
const seen = (actor: Actor): Circles => (manageAll(actor) ? {} : circlesOf(actor));

export const calendarPolicy = {
  seen,
  /** Whoever sees an entry may answer. */
  see: (actor: Actor, teamId: Id | null): boolean => actor.admitted && isWithin(seen(actor), teamId),
  manage: (actor: Actor, teamId: Id | null): boolean =>
    manageAll(actor) || (teamId !== null && actor.coordinatedTeamIds.includes(teamId)),
  manageAny: (actor: Actor): boolean => manageAll(actor) || actor.coordinatedTeamIds.length > 0,
};
