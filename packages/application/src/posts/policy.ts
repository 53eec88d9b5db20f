import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Post } from '../contracts/posts.ts';
import { overseers } from '../contracts/teams.ts';

const manageAll = (actor: Actor): boolean => actsAs(actor, ...overseers);
const manage = (actor: Actor, teamId: Id): boolean => manageAll(actor) || actor.coordinatedTeamIds.includes(teamId);

export const postsPolicy = {
  see: (actor: Actor, { teamId }: Post): boolean => !actor.secretTeamIds.includes(teamId),
  manage,
  chooseCoordinating: manageAll,
  /** Deleting the coordinating post is one way to choose that there is none. */
  delete: (actor: Actor, { teamId, coordinates }: Post): boolean =>
    coordinates ? manageAll(actor) : manage(actor, teamId),
  release: (actor: Actor, { teamId }: Post, personId: Id): boolean => personId === actor.id || manage(actor, teamId),
};
