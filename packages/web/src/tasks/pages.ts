import { taskQuery, task as taskSchema } from '@guildhall/application/contracts/tasks';
import { tasksPolicy } from '@guildhall/application/tasks';
import {
  choiceFilter,
  factsCard,
  factsOf,
  grid,
  members,
  modal,
  type PageRoute,
  page,
  personCell,
  post,
  teamOptions,
} from '../kernel/index.ts';
import type { Services, TasksAccess } from './access.ts';
import { assigneeCell, dueCells, taskTeamCell, titleCell, toggle } from './cells.ts';
import { taskFacts } from './fields.ts';

export function taskPages({ people, teams }: Services, access: TasksAccess): PageRoute[] {
  return [
    page('/tasks', members, async (context) => {
      const { t, actor } = context;
      const list = await grid(context, {
        schema: taskQuery,
        defaults: { state: 'open' },
        filters: {
          state: choiceFilter(context, 'task', 'state', taskSchema.shape.state.options),
          assigneeId: { label: t('task.field.assigneeId'), any: t('grid.anyone'), picker: 'person' },
          teamId: {
            label: t('task.field.teamId'),
            any: t('grid.all'),
            options: teamOptions(context, await teams.seenBy(context.actor).all(context.language)),
          },
          assigned: false,
        },
        load: (query) => access.list(actor, query),
        lead: (task) => toggle(context, task),
        columns: [
          { label: t('task.field.title'), sort: 'title', cell: titleCell },
          { label: t('task.field.assigneeId'), cell: (task) => assigneeCell(context, task) },
          { label: t('task.field.teamId'), cell: (task) => taskTeamCell(context, task) },
          { label: t('task.field.dueOn'), sort: 'dueOn', cell: dueCells(context) },
          {
            label: t('task.field.createdAt'),
            sort: 'createdAt',
            minor: true,
            cell: ({ createdAt }) => ({ text: context.day(createdAt), muted: true }),
          },
        ],
        bulk: { list: 'tasks', idOf: ({ id }) => id },
        exportAs: 'tasks',
        empty: t('task.empty'),
      });
      return {
        title: t('task.plural'),
        actions: [modal(t('task.new'), '/tasks/new', { icon: 'plus', tone: 'primary' })],
        main: [list],
      };
    }),

    page('/tasks/:id', access.see, async (context, found) => {
      const { t, actor } = context;
      const { id, state, creatorId, completedAt } = found;
      const [task, creator, history] = await Promise.all([
        access.named(actor, found),
        creatorId === null ? undefined : people.find(creatorId),
        context.panels('history', id),
      ]);
      const changes = tasksPolicy.change(actor, task);
      const facts = factsCard({
        text: task.description,
        facts: factsOf(context, 'task', {
          ...taskFacts(context, task),
          creatorId: creatorId !== null && personCell(context, creator),
          createdAt: { text: context.dateTime(task.createdAt) },
          completedAt: completedAt !== null && { text: context.dateTime(completedAt) },
        }),
      });
      return {
        title: task.title,
        parent: { text: t('task.plural'), href: '/tasks' },
        badges: [{ text: t(`task.state.${state}`), badge: state === 'open' ? 'primary' : 'green' }],
        actions: [
          changes &&
            state === 'open' &&
            post(t('task.complete'), `/tasks/${id}/complete`, { icon: 'check', tone: 'primary', id: 'toggle' }),
          changes &&
            state === 'completed' &&
            post(t('task.reopen'), `/tasks/${id}/reopen`, { icon: 'rotate', id: 'toggle' }),
          changes && modal(t('form.edit'), `/tasks/${id}/edit`, { icon: 'pencil' }),
          tasksPolicy.delete(actor, task) &&
            modal(t('form.delete'), `/tasks/${id}/delete`, { icon: 'trash', tone: 'danger' }),
        ],
        main: [facts],
        aside: history,
      };
    }),
  ];
}
