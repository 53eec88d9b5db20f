import { byCode, byText, type Compare, fold, searchWords, slicePage, thenById } from '@guildhall/application/kernel';
import type { PeopleQuery, PersonRepository } from '@guildhall/application/people';
import type { Person } from '@guildhall/domain/people';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/table-repository.ts';

/** Folding costs far more than matching, so it is done once for each version of a person. */
const searchTexts = new WeakMap<Person, string>();

function searchTextOf(person: Person): string {
  let text = searchTexts.get(person);
  if (text === undefined) {
    text = fold(`${person.name} ${person.email} ${person.city ?? ''}`);
    searchTexts.set(person, text);
  }
  return text;
}

function orderOf({ sort, language }: PeopleQuery): Compare<Person> {
  return thenById<Person>(
    sort === 'createdAt' ? byCode((person) => person.createdAt) : byText((person) => person[sort], language),
  );
}

function hasStatus(person: Person, status: PeopleQuery['status']): boolean {
  return person.deletedAt === null ? status === undefined || status === person.status : status === 'deleted';
}

export function cachedPeople(stores: Stores, repository: Stored<Person, PersonRepository>): PersonRepository {
  return stores.cache(repository, {
    indexes: { email: (person) => (person.deletedAt === null ? person.email.toLowerCase() : null) },
    answers: {
      withEmails(store, emails) {
        const found = store.whereAny('email', emails);
        return found.length === emails.length ? found : undefined;
      },
      list(store, query) {
        const words = searchWords(query.search);
        const found = store
          .ordered(`${query.sort} ${query.language}`, orderOf(query))
          .filter(
            (person) => hasStatus(person, query.status) && words.every((word) => searchTextOf(person).includes(word)),
          );
        return slicePage(found, query);
      },
    },
  });
}
