import { newTask, type Task, taskChanges } from '@guildhall/application/contracts/tasks';
import { tasksPolicy } from '@guildhall/application/tasks';
import {
  action,
  deletion,
  form,
  members,
  type PageContext,
  type PageRoute,
  redirect,
  teamOptions,
} from '../kernel/index.ts';
import type { Services, TasksAccess } from './access.ts';
import { taskFields } from './fields.ts';

export function taskForms({ tasks, teams }: Services, access: TasksAccess): PageRoute[] {
  const fields = async (context: PageContext, task?: Task) =>
    taskFields(context, teamOptions(context, await teams.seenBy(context.actor).all(context.language)), task);

  return [
    form('/tasks/new', {
      access: members,
      entity: 'task',
      schema: newTask,
      describe: async (context) => ({
        title: context.t('task.new'),
        cancel: '/tasks',
        fields: await fields(context),
        values: { assigneeId: context.query.assigneeId, teamId: context.query.teamId },
      }),
      async submit({ actor, back, t }, _, input) {
        access.allowTeam(actor, input.teamId);
        const { id } = await tasks.create(actor.id, input);
        return redirect(back ?? `/tasks/${id}`, t('task.createdNotice'));
      },
    }),

    form('/tasks/:id/edit', {
      access: access.change,
      entity: 'task',
      schema: taskChanges,
      describe: async (context, task) => ({
        title: context.t('task.edit'),
        cancel: `/tasks/${task.id}`,
        fields: await fields(context, task),
        values: task,
      }),
      async submit({ actor, t }, before, changes) {
        access.allowTeam(actor, changes.teamId, before);
        const task = await tasks.update(actor.id, before.id, changes);
        return redirect(tasksPolicy.see(actor, task) ? `/tasks/${task.id}` : '/tasks', t('form.saved'));
      },
    }),

    action('/tasks/:id/complete', access.change, async ({ actor, t }, { id }) =>
      t('task.completedNotice', { title: (await tasks.complete(actor.id, id)).title }),
    ),

    action('/tasks/:id/reopen', access.change, async ({ actor, t }, { id }) =>
      t('task.reopenedNotice', { title: (await tasks.reopen(actor.id, id)).title }),
    ),

    deletion('/tasks/:id', {
      access: access.remove,
      intro: 'task.deleteIntro',
      name: ({ title }) => title,
      remove: tasks.delete,
      next: '/tasks',
    }),
  ];
}
