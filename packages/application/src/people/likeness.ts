import { addressesOf, hasAddress, type Person } from '@guildhall/domain/people';
import { fold } from '../kernel/index.ts';

/** Gmail ignores dots and what follows a plus, and answers to two domains. */
function mailboxKey(address: string): string {
  const [, local] = /^([^+@]*)[^@]*@(?:gmail|googlemail)\.com$/.exec(address) ?? [];
  return local === undefined ? address : `${local.replaceAll('.', '')}@gmail.com`;
}

/** `Sample, Ida` is `Ida Sample`. */
const nameKey = (name: string): string => (name.match(/[\p{L}\p{M}\p{N}]+/gu) ?? [name]).sort().join(' ');

/** What two records of one person may share. A household's address is shared on purpose, so it is no sign. */
export const likenessKeys: Readonly<Record<'address' | 'name', (person: Person) => string[]>> = {
  address: (person) => (person.deletedAt === null && hasAddress(person) ? addressesOf(person).map(mailboxKey) : []),
  name: ({ name, deletedAt }) => (deletedAt === null ? [nameKey(fold(name))] : []),
};
