import { type Actor, actsAs, type Id } from '@guildhall/domain/kernel';
import type { Task } from '../contracts/tasks.ts';

const isAmong = (teamIds: readonly Id[], { teamId }: Task): boolean => teamId !== null && teamIds.includes(teamId);

const owns = (actor: Actor, task: Task): boolean =>
  task.creatorId === actor.id || isAmong(actor.coordinatedTeamIds, task) || actsAs(actor, 'Board', 'TeamsAdmin');

export const tasksPolicy = {
  /** `secretTeamIds` are the teams that the actor may not know of. */
  see: (actor: Actor, task: Task, secretTeamIds: readonly Id[]): boolean =>
    !isAmong(secretTeamIds, task) || task.assigneeId === actor.id || task.creatorId === actor.id,
  /** Edit, reassign, complete and reopen. */
  change: (actor: Actor, task: Task): boolean =>
    task.assigneeId === actor.id || isAmong(actor.teamIds, task) || owns(actor, task),
  delete: owns,
};
