import { systemTeamIds } from '@guildhall/application/contracts/teams';
import { localDateOf } from '@guildhall/application/kernel';
import { tasksPolicy } from '@guildhall/application/tasks';
import { type Action, type Cell, type Maybe, type PageContext, personCell, post, teamCell } from '../kernel/index.ts';
import type { NamedTask } from './named-tasks.ts';

const systemOf: ReadonlyMap<string, string> = new Map(
  Object.entries(systemTeamIds).map(([system, id]) => [id, system]),
);

export const titleCell = ({ id, title, state }: NamedTask): Cell => ({
  text: title,
  href: `/tasks/${id}`,
  muted: state === 'completed',
});

export const taskTeamCell = (context: PageContext, { teamId: id, teamName: name }: NamedTask): Maybe<Cell> =>
  id !== null && name !== null && { ...teamCell(context, { id, name, system: systemOf.get(id) }), muted: true };

export const assigneeCell = (context: PageContext, { assigneeId: id, assigneeName: name }: NamedTask): Maybe<Cell> =>
  id !== null && personCell(context, name === null ? undefined : { id, name });

/** Works out today once, for all the rows of a page. */
export function dueCells({ now, timeZone, date, t }: PageContext): (task: NamedTask) => Maybe<Cell> {
  const today = localDateOf(now, timeZone);
  return ({ dueOn, state }) => {
    if (dueOn === null) return false;
    if (state === 'completed' || dueOn > today) return { text: date(dueOn), muted: true };
    return dueOn === today
      ? { text: t('task.dueToday'), badge: 'yellow' }
      : { text: t('task.overdue', { date: date(dueOn) }), badge: 'red' };
  };
}

/** The tick box at the start of a row. */
export function toggle({ t, actor }: PageContext, task: NamedTask): Maybe<Action> {
  const { id, title, state } = task;
  if (!tasksPolicy.change(actor, task)) return false;
  const look = { iconOnly: true, id: `toggle-${id}` };
  return state === 'open'
    ? post(t('task.completeNamed', { title }), `/tasks/${id}/complete`, { ...look, icon: 'circle' })
    : post(t('task.reopenNamed', { title }), `/tasks/${id}/reopen`, { ...look, icon: 'circle-check' });
}
