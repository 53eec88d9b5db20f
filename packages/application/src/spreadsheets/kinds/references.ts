import type { Id } from '@guildhall/domain/kernel';
import { isMember, type PeopleService } from '../../contracts/people.ts';
import { allRows, byId, fold } from '../../kernel/index.ts';
import { Unreadable } from '../formats/format.ts';
import { tidyLine } from '../formats/text.ts';

/** A cell that names another record, and the record that its field refers to now. */
export interface Mention {
  readonly text: unknown;
  readonly currentId: Id | null | undefined;
}

export type Find = (mention: Mention) => Id | Unreadable | undefined;

const nameKey = (name: string): string => fold(tidyLine(name));

/** Finds records by any of their names. The one that is referred to already wins over its namesakes. */
export function finder(names: readonly (readonly [name: string, id: Id])[], unknownCode: string): Find {
  const idsByName = new Map<string, Set<Id>>();
  for (const [name, id] of names) idsByName.set(nameKey(name), (idsByName.get(nameKey(name)) ?? new Set()).add(id));
  return ({ text, currentId }) => {
    if (typeof text !== 'string') return undefined;
    const ids = idsByName.get(nameKey(text));
    if (!ids) return new Unreadable(unknownCode, { value: text });
    if (currentId && ids.has(currentId)) return currentId;
    return ids.size === 1 ? [...ids][0] : new Unreadable('cell.severalMatches', { value: text });
  };
}

/** Finds active members by email or name. Someone who is suspended can keep what they have, and get nothing new. */
export async function personFinder(people: PeopleService, mentions: readonly Mention[]): Promise<Find> {
  const current = byId(await people.getByIds([...new Set(mentions.flatMap(({ currentId }) => currentId ?? []))]));
  function isKept({ text, currentId = null }: Mention): boolean {
    const person = current.get(currentId);
    return person !== undefined && [person.name, person.email].map(nameKey).includes(nameKey(String(text)));
  }
  const texts = mentions.flatMap((mention) => (mention.text && !isKept(mention) ? String(mention.text) : []));
  const candidates = texts.every((text) => text.includes('@'))
    ? await people.getByEmails([...new Set(texts)])
    : await allRows((paging) => people.list({ ...paging, sort: 'createdAt', countUpTo: 1 }));
  const find = finder(
    candidates.filter(isMember).flatMap(({ id, name, email }) => [[name, id] as const, [email, id] as const]),
    'cell.noSuchPerson',
  );
  return (mention) => (mention.text && isKept(mention) ? undefined : find(mention));
}

/** An export names people, since their addresses are not for every reader. */
export async function namesOf(
  people: PeopleService,
  ids: readonly (Id | null)[],
): Promise<ReadonlyMap<Id | null, string>> {
  const found = await people.getByIds([...new Set(ids.flatMap((id) => id ?? []))]);
  return new Map(found.map(({ id, name }) => [id, name]));
}
