import type { PeopleService } from '@guildhall/application/contracts/people';
import { type Task, task } from '@guildhall/application/contracts/tasks';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import { byId } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import { z } from 'zod';

export const namedTask = task.extend({
  assigneeName: z.string().nullable().describe('Null if nobody is assigned, or the assignee has been deleted.'),
  teamName: z.string().nullable().describe('Null if there is no team, or it is deleted or hidden from you.'),
});
export type NamedTask = z.output<typeof namedTask>;

/** Stitches names onto tasks with one call to each domain, however many tasks there are. */
export async function nameTasks(
  { people, teams }: { readonly people: PeopleService; readonly teams: GuardedTeams },
  actor: Actor,
  tasks: readonly Task[],
): Promise<NamedTask[]> {
  const assignees = byId(await people.getByIds(tasks.flatMap(({ assigneeId }) => assigneeId ?? [])));
  const known = byId(await teams.seenBy(actor).getByIds(tasks.flatMap(({ teamId }) => teamId ?? [])));
  return tasks.map((each) => ({
    ...each,
    assigneeName: assignees.get(each.assigneeId)?.name ?? null,
    teamName: known.get(each.teamId)?.name ?? null,
  }));
}
