import { type Client, inLoops } from '@guildhall/domain/clients';
import { addressLevels, type Id, type Issue } from '@guildhall/domain/kernel';
import { isMember } from '../contracts/people.ts';
import { byId } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** A client that is about to be saved. A new one has no `before`. */
export interface Revision {
  readonly before?: Client;
  readonly after: Client;
}

export type Fault<Row> = readonly [revision: Row, issue: Issue];

/**
 * Finds what is wrong with the things that some clients refer to, in a fixed number of statements. Only new references
 * are checked, so that a client stays editable after its region or its responsible person has gone.
 */
export async function faultyReferences<Row extends Revision>(
  dependencies: Dependencies,
  revisions: readonly Row[],
): Promise<Fault<Row>[]> {
  return [
    ...(await faultyParents(dependencies, revisions)),
    ...(await faultyPeople(dependencies, revisions)),
    ...(await faultyPlaces(dependencies, revisions)),
  ];
}

function newReferences<Row extends Revision>(revisions: readonly Row[], field: 'parentId' | 'responsibleId') {
  const changed = revisions.filter(({ before, after }) => after[field] !== null && after[field] !== before?.[field]);
  const ids: Id[] = [...new Set(changed.flatMap(({ after }) => after[field] ?? []))];
  return { changed, ids };
}

async function faultyParents<Row extends Revision>({ clients }: Dependencies, revisions: readonly Row[]) {
  const { changed, ids } = newReferences(revisions, 'parentId');
  if (changed.length === 0) return [];
  await clients.lockHierarchy();
  const proposed = revisions.map(({ after }) => after);
  const available = byId([...(await clients.getByIds(ids)), ...proposed]);
  const links = proposed.map(({ id, parentId }) => [id, parentId] as const);
  const looped = inLoops(new Map([...(await clients.ancestry(ids)), ...links]));
  return changed.flatMap((row): Fault<Row>[] => {
    if (!available.has(row.after.parentId)) return [[row, { field: 'parentId', code: 'client.noSuchParent' }]];
    return looped.has(row.after.id) ? [[row, { field: 'parentId', code: 'client.loop' }]] : [];
  });
}

async function faultyPeople<Row extends Revision>({ people }: Dependencies, revisions: readonly Row[]) {
  const { changed, ids } = newReferences(revisions, 'responsibleId');
  const members = byId((await people.getByIds(ids)).filter(isMember));
  return changed
    .filter(({ after }) => !members.has(after.responsibleId))
    .map((row): Fault<Row> => [row, { field: 'responsibleId', code: 'person.notAvailable' }]);
}

async function faultyPlaces<Row extends Revision>({ places }: Dependencies, revisions: readonly Row[]) {
  const moved = revisions.flatMap((row) => {
    const { address } = row.after;
    const hasMoved = address && addressLevels.some((level) => address[level] !== row.before?.address?.[level]);
    return hasMoved ? [{ row, address }] : [];
  });
  const issues = await places.checkAddresses(moved.map(({ address }) => address));
  return moved.flatMap(({ row }, index): Fault<Row>[] => {
    const issue = issues[index];
    return issue ? [[row, { ...issue, field: `address.${issue.field}` }]] : [];
  });
}
