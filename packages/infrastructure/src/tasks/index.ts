import type { TasksPorts } from '@guildhall/application/tasks';
import type { Adapters } from '../kernel/index.ts';
import { taskRepository } from './repository.ts';

export function tasksPorts({ database }: Adapters): TasksPorts {
  return { tasks: taskRepository(database) };
}
