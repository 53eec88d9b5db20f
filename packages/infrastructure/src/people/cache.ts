import { byCode, byText, fold, searchWords, slicePage, thenById } from '@guildhall/application/kernel';
import type { PeopleQuery, PersonRepository } from '@guildhall/application/people';
import { addressesOf, isErased, mayRead, type Person, type Viewer } from '@guildhall/domain/people';
import type { Stores } from '../kernel/index.ts';
import type { Stored } from '../kernel/repository/table-repository.ts';
import type { StoreView } from '../kernel/stores/entity-set.ts';

/** Folding costs far more than matching, so it is done once for each version of a person. */
const foldedTexts = new WeakMap<Person, Readonly<Record<'name' | 'email' | 'city', string>>>();

function matches(person: Person, word: string, viewer: Viewer | undefined): boolean {
  let texts = foldedTexts.get(person);
  if (!texts) {
    texts = { name: fold(person.name), email: person.email.toLowerCase(), city: fold(person.city ?? '') };
    foldedTexts.set(person, texts);
  }
  return (
    texts.name.includes(word) ||
    (texts.email.includes(word) && (!viewer || mayRead(viewer, person, 'email'))) ||
    (texts.city.includes(word) && (!viewer || mayRead(viewer, person, 'city')))
  );
}

function hasStatus(person: Person, status: PeopleQuery['status']): boolean {
  if (status === 'leaving') return person.erasureDueAt !== null;
  if (person.deletedAt !== null) return status === 'deleted' && !isErased(person);
  if (status === 'waiting' && person.status !== 'active') return false;
  return person.admission === 'admitted'
    ? status === undefined || status === person.status
    : status === person.admission;
}

function inOrder(
  store: StoreView<Person, 'email'>,
  { sort, language }: PeopleQuery,
  viewer: Viewer | undefined,
): readonly Person[] {
  if (sort === 'createdAt') return store.ordered(sort, thenById(byCode((person) => person.createdAt)));
  const sorted = store.ordered(`${sort} ${language}`, thenById(byText((person) => person[sort], language)));
  if (!viewer || sort === 'name') return sorted;
  // A hidden value goes with the empty ones, or its place in the list would give it away.
  const shows = (person: Person): boolean => person[sort] !== null && mayRead(viewer, person, sort);
  return sorted.filter(shows).concat(
    store
      .ordered(
        'id',
        byCode((person) => person.id),
      )
      .filter((person) => !shows(person)),
  );
}

export function cachedPeople(stores: Stores, repository: Stored<Person, PersonRepository>): PersonRepository {
  return stores.cache(repository, {
    indexes: { email: (person) => (person.deletedAt === null ? addressesOf(person) : null) },
    answers: {
      withEmails(store, emails) {
        const found = store.whereAny('email', emails);
        return found.length === emails.length ? [...new Set(found)] : undefined;
      },
      list(store, query, viewer) {
        const words = searchWords(query.search);
        const wanted = (person: Person): boolean =>
          hasStatus(person, query.status) && words.every((word) => matches(person, word, viewer));
        return slicePage(inOrder(store, query, viewer).filter(wanted), query);
      },
    },
  });
}
