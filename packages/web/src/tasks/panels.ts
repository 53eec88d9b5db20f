import type { Id } from '@guildhall/domain/kernel';
import { listCard, modal, type PageContext, type Panel, type View } from '../kernel/index.ts';
import type { TasksAccess } from './access.ts';
import { assigneeCell, dueCells, taskTeamCell, titleCell, toggle } from './cells.ts';

export function taskPanels(access: TasksAccess): Panel[] {
  /** The open tasks of a person or a team, the most pressing first. */
  async function openTasks(
    context: PageContext,
    by: 'assigneeId' | 'teamId',
    id: Id,
    title: string,
    empty?: string,
  ): Promise<View | undefined> {
    const { t, actor } = context;
    const { total, rows } = await access.list(actor, {
      [by]: id,
      state: 'open',
      sort: 'dueOn',
      order: 'asc',
      limit: 8,
    });
    if (total === 0 && !empty) return undefined;
    const due = dueCells(context);
    return listCard({
      title: t(title),
      empty: empty ? t(empty) : '',
      actions: [modal(t('task.new'), `/tasks/new?${by}=${id}`, { icon: 'plus' })],
      more: total > rows.length && { text: t('grid.seeAll', { total }), href: `/tasks?${by}=${id}` },
      items: rows.map((task) => ({
        lead: toggle(context, task),
        title: titleCell(task),
        details: [by === 'teamId' ? assigneeCell(context, task) : taskTeamCell(context, task), due(task)],
      })),
    });
  }

  return [
    {
      slot: 'home',
      order: 20,
      covers: 'task',
      load: (context, id) => openTasks(context, 'assigneeId', id, 'task.mine'),
    },
    {
      slot: 'person',
      order: 10,
      load: (context, id) => openTasks(context, 'assigneeId', id, 'task.openTasks', 'task.empty'),
    },
    {
      slot: 'team',
      order: 30,
      load: (context, id) => openTasks(context, 'teamId', id, 'task.openTasks', 'task.empty'),
    },
  ];
}
