import type { Actor } from '@guildhall/domain/kernel';
import type { GuardedTasks, SeenTasks, TasksService } from '../contracts/tasks.ts';
import { knownReads } from '../kernel/index.ts';
import { tasksPolicy } from './policy.ts';

export function guardTasks(tasks: TasksService): GuardedTasks {
  function seenBy(actor: Actor): SeenTasks {
    return {
      ...knownReads('task', tasks, (task) => tasksPolicy.see(actor, task)),
      list: (query) => tasks.list(query, tasksPolicy.concealment(actor)),
    };
  }
  return { ...tasks, seenBy };
}
