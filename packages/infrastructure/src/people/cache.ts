import { likenessKeys, type PersonRepository } from '@guildhall/application/people';
import { addressesOf, type Person } from '@guildhall/domain/people';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/index.ts';
import { createGrouping } from '../kernel/stores/grouping.ts';
import { listFromStore } from './listing.ts';

export function cachedPeople(
  stores: Stores,
  repository: Stored<Person, PersonRepository & Required<Pick<PersonRepository, 'mergedInto'>>>,
): PersonRepository {
  // A name's words in any order are more than SQL has an index for, so without the store everyone is read.
  const alike: PersonRepository['alike'] = async (trait) =>
    createGrouping(likenessKeys[trait], await repository.all()).shared();
  return stores.cache(
    { ...repository, alike },
    {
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
    },
  );
}
