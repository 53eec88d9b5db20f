import type { Id } from '@guildhall/domain/kernel';
import { isMember, type PeopleService, type Viewer, type VisiblePerson } from '../contracts/people.ts';
import { allRows, byId } from '../kernel/index.ts';
import { type Find, finder, type InTurns, type Mention, nameKey } from '../kernel/sheets/index.ts';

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
  viewer: Viewer | undefined,
  inTurns: InTurns,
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

export async function namesOf(
  people: PeopleService,
  ids: readonly (Id | null)[],
): Promise<ReadonlyMap<Id | null, string>> {
  const found = await people.getByIds([...new Set(ids.flatMap((id) => id ?? []))]);
  return new Map(found.map(({ id, name }) => [id, name]));
}
