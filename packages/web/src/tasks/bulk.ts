import { admitted, type BulkAction, deletingAndRestoring } from '../kernel/index.ts';
import type { Services, TasksAccess } from './access.ts';

/** Every member has some tasks that they may change. */
const offeredTo = (): boolean => true;

export const tasksBulkActions = ({ tasks }: Services, access: TasksAccess): BulkAction[] => [
  ...(['complete', 'reopen'] as const).map(
    (name): BulkAction => ({
      list: 'tasks',
      name,
      label: `task.${name}`,
      offeredTo,
      run: async (actor, id) => tasks[name](actor.id, (await admitted(access.change, actor, id)).id),
    }),
  ),
  ...deletingAndRestoring('tasks', { offeredTo, access: access.remove, remove: tasks.delete }),
];
