import type { Id } from '@guildhall/domain/kernel';
import { importedTask, type Task, type TasksService, task as taskSchema } from '../contracts/tasks.ts';
import type { TeamsService } from '../contracts/teams.ts';
import { byCode, byId, type Language, languages } from '../kernel/index.ts';
import type { InTurns, Row, Values } from '../kernel/sheets/index.ts';
import {
  check,
  choice,
  date,
  defineSheet,
  email,
  type Find,
  finder,
  line,
  lookUp,
  type Reading,
  type Records,
  saving,
  stepOf,
  text,
  textsIn,
  withoutRepeats,
} from '../kernel/sheets/index.ts';

const importedChanges = importedTask.partial();

const likenessOf = ({ title, teamId = null, dueOn = null }: Values): string => JSON.stringify([title, teamId, dueOn]);

function taskRecords({ tasks, teams }: { readonly tasks: TasksService; readonly teams: TeamsService }): Records<Task> {
  async function teamNames(
    { secretTeamIds, translate }: Reading,
    language: Language,
  ): Promise<[name: string, id: Id][]> {
    const nameOf = ({ name, system }: { name: string; system?: string | null }): string =>
      system ? translate(language, `team.system.${system}`) : name;
    const known = (await teams.all(language)).filter(({ id }) => !secretTeamIds.includes(id));
    return known.map((team) => [nameOf(team), team.id]);
  }

  /**
   * A row matches the task with its id. Failing that, the rows with one title, team and due date match the tasks
   * that have those, the first row the oldest task, so that a second import finds what the first one made.
   */
  async function match(rows: readonly Row[], findTeam: Find, inTurns: InTurns): Promise<(Task | undefined)[]> {
    const identified = byId(await lookUp(textsIn(rows, 'id'), (ids) => tasks.getByIds(ids), inTurns));
    const own = ({ values }: Row): Task | undefined => identified.get(String(values.id).toLowerCase());

    const titles = textsIn(
      rows.filter((row) => !own(row)),
      'title',
    );
    const namesakes = (await lookUp(titles, (some) => tasks.getByTitles(some), inTurns)).filter(
      ({ id }) => !identified.has(id),
    );
    const unclaimed = new Map<string, Task[]>();
    for (const task of namesakes.sort(byCode(({ id }) => id)).reverse()) {
      const alike = unclaimed.get(likenessOf(task)) ?? [];
      alike.push(task);
      unclaimed.set(likenessOf(task), alike);
    }
    const claim = ({ values }: Row): Task | undefined =>
      unclaimed.get(likenessOf({ ...values, teamId: findTeam({ text: values.teamId, currentId: null }) }))?.pop();
    return inTurns(rows, (row) => own(row) ?? claim(row));
  }

  return {
    list: (paging) => tasks.list({ ...paging, order: 'asc' }),

    async flatten(records, reading, language) {
      const assignees = await reading.namesOf(records.map(({ assigneeId }) => assigneeId));
      const known = new Map<Id | null, string>((await teamNames(reading, language)).map(([name, id]) => [id, name]));
      return records.map((task) => ({
        ...task,
        assigneeId: assignees.get(task.assigneeId),
        teamId: known.get(task.teamId),
      }));
    },

    async plan(rows, planning) {
      const { inTurns } = planning;
      const names = await Promise.all(languages.map((language) => teamNames(planning, language)));
      const findTeam = finder(names.flat(), 'cell.noSuchTeam');
      const matches = await match(rows, findTeam, inTurns);
      const mention = (field: 'assigneeId' | 'teamId', index: number) => ({
        text: rows[index]?.values[field],
        currentId: matches[index]?.[field],
      });
      const findPerson = await planning.personFinder(rows.map((_, index) => mention('assigneeId', index)));
      const steps = await inTurns(rows, (row, index) => {
        const [{ id: _, ...values }, task] = [row.values, matches[index]];
        const [assigneeId, teamId] = [findPerson(mention('assigneeId', index)), findTeam(mention('teamId', index))];
        const step = stepOf(row, values.title ?? task?.title, { ...values, assigneeId, teamId }, task);
        return check(step, importedTask, importedChanges);
      });
      return saving(tasks, await withoutRepeats(steps, 'id', inTurns));
    },
  };
}

export const tasksSheet = defineSheet({
  kind: 'tasks',
  managers: ['Board', 'TeamsAdmin'],
  schema: importedTask,
  columns: {
    title: line,
    description: text,
    assigneeId: email,
    teamId: line,
    dueOn: date,
    state: choice('choice.tasks', taskSchema.shape.state.options),
    id: line,
  },
  keys: ['title', 'id'],
  records: taskRecords,
});
