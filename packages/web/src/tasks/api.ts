import { newTask, taskChanges, taskQuery } from '@guildhall/application/contracts/tasks';
import { pageSchema } from '@guildhall/application/kernel';
import { type ApiRoute, api, historyApi, members } from '../kernel/index.ts';
import type { Services, TasksAccess } from './access.ts';
import { namedTask } from './named-tasks.ts';

export function tasksApi({ tasks, audit }: Services, access: TasksAccess): ApiRoute[] {
  return [
    api('GET /tasks', {
      name: 'list',
      summary: 'List tasks, newest first',
      access: members,
      query: taskQuery,
      response: pageSchema(namedTask),
      handle: ({ actor, query }) => access.list(actor, query),
    }),
    api('POST /tasks', {
      name: 'create',
      summary: 'Make a task',
      access: members,
      body: newTask,
      response: namedTask,
      status: 201,
      async handle({ actor, body }) {
        access.allowTeam(actor, body.teamId);
        return access.named(actor, await tasks.create(actor.id, body));
      },
    }),
    api('GET /tasks/:id', {
      name: 'get',
      summary: 'Read a task',
      access: access.see,
      response: namedTask,
      handle: ({ actor, subject }) => access.named(actor, subject),
    }),
    api('PATCH /tasks/:id', {
      name: 'update',
      summary: 'Change, reassign or unassign a task',
      access: access.change,
      body: taskChanges,
      response: namedTask,
      async handle({ actor, subject, body }) {
        access.allowTeam(actor, body.teamId, subject);
        return access.named(actor, await tasks.update(actor.id, subject.id, body));
      },
    }),
    api('POST /tasks/:id/complete', {
      name: 'complete',
      summary: 'Complete a task',
      access: access.change,
      response: namedTask,
      handle: async ({ actor, subject }) => access.named(actor, await tasks.complete(actor.id, subject.id)),
    }),
    api('POST /tasks/:id/reopen', {
      name: 'reopen',
      summary: 'Reopen a completed task',
      access: access.change,
      response: namedTask,
      handle: async ({ actor, subject }) => access.named(actor, await tasks.reopen(actor.id, subject.id)),
    }),
    api('DELETE /tasks/:id', {
      name: 'delete',
      summary: 'Delete a task for good',
      access: access.remove,
      handle: ({ actor, subject }) => tasks.delete(actor.id, subject.id),
    }),
    historyApi(audit, '/tasks/:id', 'a task', access.see),
  ];
}
