import type { PersonRepository } from '@guildhall/application/people';
import { addressesOf, type Person } from '@guildhall/domain/people';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';
import { likenessKeys } from './likeness.ts';
import { listFromStore } from './listing.ts';

export function cachedPeople(
  stores: Stores,
  repository: Stored<Person, PersonRepository & Required<Pick<PersonRepository, 'mergedInto' | 'alike'>>>,
): PersonRepository {
  return stores.cache(repository, {
    indexes: {
      email: (person) => (person.deletedAt === null ? addressesOf(person) : null),
      survivor: (person) => person.mergedIntoId ?? null,
    },
    answers: {
      withEmails(store, emails) {
        const found = store.whereAny('email', emails);
        return found.length === emails.length ? [...new Set(found)] : undefined;
      },
      mergedInto: (store, ids) => store.whereAny('survivor', ids),
      alike: (store, trait) => store.sharing(trait, likenessKeys[trait]),
      list: listFromStore,
    },
  });
}
