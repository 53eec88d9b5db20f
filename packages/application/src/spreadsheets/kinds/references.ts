import type { Id } from '@guildhall/domain/kernel';
import { isMember, type PeopleService, type VisiblePerson } from '../../contracts/people.ts';
import { allRows, byId, fold } from '../../kernel/index.ts';
import { Unreadable } from '../formats/format.ts';
import { tidyLine } from '../formats/text.ts';
import type { Planning } from './kind.ts';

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

type Known = Pick<VisiblePerson, 'id' | 'name' | 'email' | 'status' | 'admission' | 'deletedAt'>;

const namesAndAddress = ({ name, email }: Known): string[] => (email === null ? [name] : [name, email]);

/**
 * Finds active members by email or name. Someone who is suspended can keep what they have, and get nothing new.
 * A viewer's mentions are held against the directory as they see it, and are never looked up. An address that is
 * kept from them then gives the same answer as a stranger's, after the same work.
 */
export async function personFinder(
  people: PeopleService,
  mentions: readonly Mention[],
  { viewer, inTurns }: Planning,
): Promise<Find> {
  const filled = mentions.filter(({ text }) => text);
  const everyone = (): Promise<Known[]> =>
    allRows<Known>((paging) => {
      const query = { ...paging, sort: 'createdAt', countUpTo: 1 } as const;
      return viewer ? people.directory(viewer, query) : people.list(query);
    });
  const visible = viewer && filled.length > 0 ? await everyone() : undefined;
  const current = byId<Known>(
    visible ?? (await people.getByIds([...new Set(filled.flatMap(({ currentId }) => currentId ?? []))])),
  );
  function isKept({ text, currentId = null }: Mention): boolean {
    const person = current.get(currentId);
    return (
      person !== undefined &&
      namesAndAddress(person)
        .map(nameKey)
        .includes(nameKey(String(text)))
    );
  }
  const texts = (await inTurns(filled, (mention) => (isKept(mention) ? [] : String(mention.text)))).flat();
  const candidates =
    visible ??
    (texts.every((text) => text.includes('@')) ? await people.getByEmails([...new Set(texts)]) : await everyone());
  const find = finder(
    candidates.filter(isMember).flatMap((person) => namesAndAddress(person).map((name) => [name, person.id] as const)),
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
