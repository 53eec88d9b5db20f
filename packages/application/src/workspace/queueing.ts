import type { Id } from '@guildhall/domain/kernel';
import { kindOf, modeOf, type Resource } from '@guildhall/domain/workspace';
import type { JobType } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { findConnection } from './gateway.ts';

export const deliverOutbox: JobType<Record<string, never>> = { name: 'workspace-outbox' };

/** Joins the unit of work of the change, so that neither is saved without the other. */
export async function queue(dependencies: Dependencies, changed: readonly Resource[]): Promise<void> {
  const { outbox, jobs, clock, newId } = dependencies;
  const connection = changed.length > 0 ? await findConnection(dependencies) : undefined;
  const ids = changed.filter((each) => connection && modeOf(connection, kindOf(each)) !== 'off').map(({ id }) => id);
  for (const id of ids.sort()) await outbox.upsert({ id, mark: newId(), attempts: 0, dueAt: clock.now() });
  if (ids.length > 0) await jobs.enqueue(deliverOutbox, [{}]);
}

export const queueAll = async (dependencies: Dependencies): Promise<void> =>
  queue(dependencies, await dependencies.resources.all());

/** A sub-team's members have what its department has. */
export async function withDepartments({ teams }: Dependencies, teamIds: readonly Id[]): Promise<Id[]> {
  const found = await teams.getByIds(teamIds, { includeDeleted: true });
  return found.flatMap(({ id, parentId }) => (parentId ? [id, parentId] : id));
}

export async function queueTeams(dependencies: Dependencies, teamIds: readonly Id[]): Promise<void> {
  const { links, resources } = dependencies;
  if (!(await findConnection(dependencies))) return;
  const found = await links.ofTeams(await withDepartments(dependencies, teamIds));
  await queue(dependencies, await resources.getByIds(found.flatMap(({ resourceId }) => resourceId ?? [])));
}

export async function queuePerson(dependencies: Dependencies, personId: Id): Promise<void> {
  const { grants, resources, teams } = dependencies;
  if (!(await findConnection(dependencies))) return;
  await queueTeams(dependencies, (await teams.standingOf(personId)).teamIds);
  await queue(dependencies, await resources.getByIds((await grants.ofPerson(personId)).map((each) => each.resourceId)));
}
