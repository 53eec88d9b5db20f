import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Concealment, Task } from '../contracts/tasks.ts';

const isAmong = (teamIds: readonly Id[], { teamId }: Task): boolean => teamId !== null && teamIds.includes(teamId);

const owns = (actor: Actor, task: Task): boolean =>
  task.creatorId === actor.id || isAmong(actor.coordinatedTeamIds, task) || actsAs(actor, 'Board', 'TeamsAdmin');

export const tasksPolicy = {
  see: (actor: Actor, task: Task): boolean =>
    !isAmong(actor.secretTeamIds, task) || task.assigneeId === actor.id || task.creatorId === actor.id,
  /** The same rule as `see`, for a list. */
  concealment: (actor: Actor): Concealment => ({ teamIds: actor.secretTeamIds, readerId: actor.id }),
  /** Edit, reassign, complete and reopen. */
  change: (actor: Actor, task: Task): boolean =>
    task.assigneeId === actor.id || isAmong(actor.teamIds, task) || owns(actor, task),
  delete: owns,
};
