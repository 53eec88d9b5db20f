import { createTasksService, guardTasks, tasksMerge, tasksSamples, tasksSheet } from '@guildhall/application/tasks';
import { tasksPorts } from '@guildhall/infrastructure/tasks';
import { tasksModule } from '../../tasks/index.ts';
import { defineDomain } from '../domain.ts';
import { audit } from './audit.ts';
import { notifications } from './notifications.ts';
import { people } from './people.ts';
import { teams } from './teams.ts';

export const tasks = defineDomain({
  name: 'tasks',
  uses: [audit, notifications, people, teams],
  feature: 'tasks',
  announces: ['task'],
  ports: tasksPorts,
  service: createTasksService,
  samples: tasksSamples,
  sheets: [tasksSheet],
  merge: tasksMerge,
  guard: guardTasks,
  web: tasksModule,
});
