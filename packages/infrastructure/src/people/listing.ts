import {
  byCode,
  byText,
  type FilterName,
  fold,
  type Page,
  searchWords,
  slicePage,
  thenById,
} from '@guildhall/application/kernel';
import type { PeopleQuery } from '@guildhall/application/people';
import { hasAddress, isErased, mayRead, type Person, type Viewer } from '@guildhall/domain/people';
import type { StoreView } from '../kernel/stores/entity-set.ts';

type Store = StoreView<Person, 'email'>;

/** Folding costs far more than matching, so it is done once for each version of a person. */
const foldedTexts = new WeakMap<Person, string>();

const shownOf = (person: Person, field: 'name' | 'email' | 'city'): string | null =>
  field === 'email' && !hasAddress(person) ? null : person[field];

/** The name, email and city, a line each. */
function textOf(person: Person): string {
  const text =
    foldedTexts.get(person) ?? [person.name, shownOf(person, 'email') ?? '', person.city ?? ''].map(fold).join('\n');
  foldedTexts.set(person, text);
  return text;
}

function matches(person: Person, text: string, word: string, viewer: Viewer | undefined): boolean {
  const at = text.indexOf(word);
  if (at < 0) return false;
  if (!viewer || at < text.indexOf('\n')) return true;
  const cityAt = text.lastIndexOf('\n');
  return (
    (at < cityAt && mayRead(viewer, person, 'email')) ||
    (text.includes(word, cityAt) && mayRead(viewer, person, 'city'))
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

const filters = { status: hasStatus } satisfies Record<FilterName<PeopleQuery>, unknown>;

function found(
  store: Store,
  sort: PeopleQuery['sort'] | 'id',
  { language, status, search }: PeopleQuery,
  viewer: Viewer | undefined,
): readonly Person[] {
  const [order, compare] =
    sort === 'id' || sort === 'createdAt'
      ? [sort, byCode((person: Person) => person[sort])]
      : [`${sort} ${language}`, byText((person: Person) => shownOf(person, sort), language)];
  const people = store.derived(`${order} ${status}`, () =>
    store.ordered(order, thenById(compare)).filter((person) => filters.status(person, status)),
  );
  const words = searchWords(search);
  if (words.length === 0) return people;
  const texts = store.derived(`${order} ${status} texts`, () => people.map(textOf));
  return people.filter((person, index) => words.every((word) => matches(person, texts[index] ?? '', word, viewer)));
}

/** The directory from memory. It must give what the repository's query gives. */
export function listFromStore(store: Store, query: PeopleQuery, viewer?: Viewer): Page<Person> {
  const { sort } = query;
  const sorted = found(store, sort, query, viewer);
  if (!viewer || sort === 'name' || sort === 'createdAt') return slicePage(sorted, query);
  // A hidden value goes with the empty ones, or its place in the list would give it away.
  const shows = (person: Person): boolean => shownOf(person, sort) !== null && mayRead(viewer, person, sort);
  const others = found(store, 'id', query, viewer).filter((person) => !shows(person));
  return slicePage(sorted.filter(shows).concat(others), query);
}
