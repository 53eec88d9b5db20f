import type { newTask, Task } from '@guildhall/application/contracts/tasks';
import { type Cell, type Fields, keeping, type Maybe, type Option, type PageContext } from '../kernel/index.ts';
import { assigneeCell, dueCells, taskTeamCell } from './cells.ts';
import type { NamedTask } from './named-tasks.ts';

/** A task's fields in its form. */
export const taskFields = ({ t }: PageContext, teams: readonly Option[], task?: Task): Fields<typeof newTask> => ({
  title: {},
  description: { type: 'textarea' },
  assigneeId: { picker: 'person' },
  teamId: { type: 'select', options: keeping(teams, task?.teamId, t('task.sameTeam')), half: true },
  dueOn: { type: 'date', half: true },
});

/** The same fields on its page, but for the two that head it. */
export const taskFacts = (
  context: PageContext,
  task: NamedTask,
): Record<keyof Fields<typeof newTask>, Maybe<Cell>> => ({
  title: false,
  description: false,
  assigneeId: assigneeCell(context, task) || { text: context.t('form.nobody'), muted: true },
  teamId: taskTeamCell(context, task),
  dueOn: dueCells(context)(task),
});
