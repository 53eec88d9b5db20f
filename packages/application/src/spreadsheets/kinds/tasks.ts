import type { Id } from '@guildhall/domain/kernel';
import type { Reach } from '../../contracts/spreadsheets.ts';
import { importedTask, type Task, task as taskSchema } from '../../contracts/tasks.ts';
import { byCode, byId, type Language, languages } from '../../kernel/index.ts';
import type { Owners } from '../dependencies.ts';
import { choice } from '../formats/choices.ts';
import { date } from '../formats/dates.ts';
import { email, line, text } from '../formats/text.ts';
import type { Row, Values } from '../reading/rows.ts';
import type { InTurns } from '../turns.ts';
import type { RecordKind } from './kind.ts';
import { type Find, finder, namesOf, personFinder } from './references.ts';
import { saving } from './saving.ts';
import { check, lookUp, stepOf, textsIn, withoutRepeats } from './steps.ts';

const importedChanges = importedTask.partial();

const likenessOf = ({ title, teamId = null, dueOn = null }: Values): string => JSON.stringify([title, teamId, dueOn]);

export function tasksKind({ tasks, teams, people, translate }: Owners): RecordKind<Task> {
  async function teamNames({ secretTeamIds }: Reach, language: Language): Promise<[name: string, id: Id][]> {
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
    columns: {
      title: line,
      description: text,
      assigneeId: email,
      teamId: line,
      dueOn: date,
      state: choice(translate, 'choice.tasks', taskSchema.shape.state.options),
      id: line,
    },
    keys: ['title', 'id'],
    list: (paging) => tasks.list({ ...paging, order: 'asc' }),

    async flatten(records, reach, language) {
      const assignees = await namesOf(
        people,
        records.map(({ assigneeId }) => assigneeId),
      );
      const known = new Map<Id | null, string>((await teamNames(reach, language)).map(([name, id]) => [id, name]));
      return records.map((task) => ({
        ...task,
        assigneeId: assignees.get(task.assigneeId),
        teamId: known.get(task.teamId),
      }));
    },

    async plan(rows, reach, planning) {
      const { inTurns } = planning;
      const names = await Promise.all(languages.map((language) => teamNames(reach, language)));
      const findTeam = finder(names.flat(), 'cell.noSuchTeam');
      const matches = await match(rows, findTeam, inTurns);
      const mention = (field: 'assigneeId' | 'teamId', index: number) => ({
        text: rows[index]?.values[field],
        currentId: matches[index]?.[field],
      });
      const findPerson = await personFinder(
        people,
        rows.map((_, index) => mention('assigneeId', index)),
        planning,
      );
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
