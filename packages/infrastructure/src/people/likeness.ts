import { fold } from '@guildhall/application/kernel';
import { mailboxKey } from '@guildhall/domain/kernel';
import { addressesOf, hasAddress, nameKey, type Person } from '@guildhall/domain/people';

/** What two records of one person may share. A household's address is shared on purpose, so it is no sign. */
export const likenessKeys: Readonly<Record<'address' | 'name', (person: Person) => string[]>> = {
  address: (person) => (person.deletedAt === null && hasAddress(person) ? addressesOf(person).map(mailboxKey) : []),
  name: ({ name, deletedAt }) => (deletedAt === null ? [nameKey(fold(name))] : []),
};
