import type { WebModule } from '../kernel/index.ts';
import { type Services, tasksAccess } from './access.ts';
import { tasksApi } from './api.ts';
import { tasksBulkActions } from './bulk.ts';
import { taskForms } from './forms.ts';
import { taskPages } from './pages.ts';
import { taskPanels } from './panels.ts';

export function tasksModule(services: Services): WebModule {
  const access = tasksAccess(services);
  return {
    menu: [{ group: 'work', order: 10, label: 'task.plural', icon: 'list-check', href: '/tasks' }],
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
