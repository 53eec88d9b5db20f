import type { Id } from '@guildhall/domain/kernel';
import { addressesOf, type PeopleService, type Person } from '../../contracts/people.ts';
import type { Entry } from '../../contracts/register.ts';
import { byId, fold } from '../../kernel/index.ts';
import { type InTurns, lookUp, nameKey, type Row, textsIn } from '../../kernel/sheets/index.ts';

export interface Match {
  readonly row: Row;
  readonly person: Person | undefined;
  /** The row's address signs in someone else, so this person is in their household. */
  readonly shares: boolean;
}

/** Some programs write 17 as 17.0, which must not make a second member. */
export const numberKey = (number: unknown): string => fold(String(number ?? '')).replace(/^(\d+)[.,]0$/, '$1');

export const emailOf = ({ values }: Row): string => String(values.email ?? '').toLowerCase();

/**
 * A row finds its person by member number, or else by address. Of the numbered rows that have one address, the
 * address belongs to its present owner, or else to the first.
 */
export async function matchRows(
  people: PeopleService,
  rows: readonly Row[],
  entries: ReadonlyMap<Id | null, Entry>,
  { inTurns, nameOf }: { readonly inTurns: InTurns; nameOf(row: Row): unknown },
): Promise<Match[]> {
  const idsByNumber = new Map([...entries.values()].map(({ id, memberNumber }) => [numberKey(memberNumber), id]));
  const holderIds = textsIn(rows, 'memberNumber').flatMap((number) => idsByNumber.get(numberKey(number)) ?? []);
  const holders = byId(await lookUp(holderIds, (ids) => people.getByIds(ids, { includeDeleted: true }), inTurns));
  const owners = new Map<string, Person>();
  await inTurns(await lookUp(textsIn(rows, 'email'), (emails) => people.getByEmails(emails), inTurns), (person) => {
    for (const address of addressesOf(person)) owners.set(address, person);
  });
  const [uses, claimed] = [new Map<string, number>(), new Set<string>()];
  await inTurns(rows, (row) => uses.set(emailOf(row), (uses.get(emailOf(row)) ?? 0) + 1));

  function personOf(row: Row, owner: Person | undefined): Person | undefined {
    if (row.values.memberNumber === undefined) return owner;
    const holder = holders.get(idsByNumber.get(numberKey(row.values.memberNumber)) ?? null);
    if (holder || !owner || entries.get(owner.id)?.memberNumber) return holder;
    return uses.get(emailOf(row)) === 1 || nameKey(String(nameOf(row))) === nameKey(owner.name) ? owner : undefined;
  }

  return inTurns(rows, (row) => {
    const [email, owner] = [emailOf(row), owners.get(emailOf(row))];
    const person = personOf(row, owner);
    const isTaken = owner ? owner.id !== person?.id : claimed.has(email);
    if (!person && email) claimed.add(email);
    return { row, person, shares: isTaken && row.values.memberNumber !== undefined };
  });
}
