import type { AuditService } from '@guildhall/application/contracts/audit';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTasks, Task, taskQuery } from '@guildhall/application/contracts/tasks';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import type { Page } from '@guildhall/application/kernel';
import { tasksPolicy } from '@guildhall/application/tasks';
import type { Actor, Id } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import { type Access, allowTeam, guard } from '../kernel/index.ts';
import { type NamedTask, nameTasks } from './named-tasks.ts';

export interface Services {
  readonly audit: AuditService;
  readonly people: PeopleService;
  readonly tasks: GuardedTasks;
  readonly teams: GuardedTeams;
}

export interface TasksAccess extends Record<'see' | 'change' | 'remove', Access<Task>> {
  /** A task may stay with the team that it has, even one that is a secret from the actor. */
  allowTeam(actor: Actor, teamId: Id | null | undefined, task?: Task): void;
  /** The tasks that the actor may see, with the names that they may know. */
  list(actor: Actor, query: z.input<typeof taskQuery>): Promise<Page<NamedTask>>;
  named(actor: Actor, task: Task): Promise<NamedTask>;
}

export function tasksAccess(services: Services): TasksAccess {
  const { tasks } = services;
  const see = guard((actor, { id }) => tasks.seenBy(actor).get(id));
  return {
    see,
    change: see.and(tasksPolicy.change),
    remove: see.and(tasksPolicy.delete),
    allowTeam(actor, teamId, task) {
      if (teamId !== task?.teamId) allowTeam(actor, teamId);
    },
    async list(actor, query) {
      const { total, rows } = await tasks.seenBy(actor).list(query);
      return { total, rows: await nameTasks(services, actor, rows) };
    },
    named: async (actor, task) => (await nameTasks(services, actor, [task]))[0] as NamedTask,
  };
}
