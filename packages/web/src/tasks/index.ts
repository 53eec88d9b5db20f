import type { WebModule } from '../kernel/index.ts';
import { type Services, tasksAccess } from './access.ts';
import { tasksApi } from './api.ts';
import { tasksBulkActions } from './bulk.ts';
import { titleCell } from './cells.ts';
import { taskForms } from './forms.ts';
import { taskPages } from './pages.ts';
import { taskPanels } from './panels.ts';

export function tasksModule(services: Services): WebModule {
  const access = tasksAccess(services);
  return {
    menu: [{ group: 'work', order: 10, label: 'task.plural', icon: 'list-check', href: '/tasks' }],
    finders: [
      {
        order: 40,
        label: 'task.openTasks',
        list: '/tasks',
        find: async ({ actor }, search, limit) =>
          (await access.list(actor, { search, limit, state: 'open', countUpTo: 1 })).rows.map((task) => ({
            title: titleCell(task),
          })),
      },
    ],
    pages: [...taskPages(services, access), ...taskForms(services, access)],
    panels: taskPanels(access),
    bulkActions: tasksBulkActions(services, access),
    api: tasksApi(services, access),
    subjects: {
      task: {
        names: async (actor, ids) =>
          (await services.tasks.seenBy(actor).getByIds(ids)).map(({ id, title }) => ({
            id,
            text: title,
            href: `/tasks/${id}`,
          })),
      },
    },
  };
}
