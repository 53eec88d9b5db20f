import { type Filtering, type FilterName, type Language, type ListQuery, languages, type Page } from './query.ts';
import { fold, searchWords } from './search.ts';

export type Compare<Row> = (a: Row, b: Row) => number;

const collators = Object.fromEntries(languages.map((language) => [language, new Intl.Collator(language)])) as Record<
  Language,
  Intl.Collator
>;

/** Orders by the reader's alphabet, with missing values last as in PostgreSQL. */
export function byText<Row>(read: (row: Row) => string | null, language: Language): Compare<Row> {
  const { compare } = collators[language];
  return (a, b) => {
    const left = read(a);
    const right = read(b);
    return left === null || right === null ? Number(left === null) - Number(right === null) : compare(left, right);
  };
}

/** Orders ids, codes and instants. */
export function byCode<Row>(read: (row: Row) => string): Compare<Row> {
  return (a, b) => (read(a) < read(b) ? -1 : Number(read(a) > read(b)));
}

export function thenById<Row extends { readonly id: string }>(compare: Compare<Row>): Compare<Row> {
  return (a, b) => compare(a, b) || (a.id < b.id ? -1 : Number(a.id > b.id));
}

/** Cuts a page from rows that are in ascending order. */
export function slicePage<Row>(ascending: readonly Row[], { order, offset, limit, countUpTo }: ListQuery): Page<Row> {
  const { length } = ascending;
  const rows =
    order === 'asc'
      ? ascending.slice(offset, offset + limit)
      : ascending.slice(Math.max(0, length - offset - limit), Math.max(0, length - offset)).reverse();
  return { total: Math.min(length, countUpTo ?? length), rows };
}

/** How each filter of a query tests a row, when it is set. False is for one that is heeded some other way. */
export type RowFilters<Query, Row> = {
  readonly [Name in FilterName<Query>]: ((row: Row, wanted: NonNullable<Query[Name]>) => boolean) | false;
};

export function matcherOf<Query extends object, Row>(
  query: Query,
  filters: NoInfer<RowFilters<Query, Row>>,
): (row: Row) => boolean {
  const set = (Object.keys(filters) as FilterName<Query>[]).filter((name) => query[name] !== undefined);
  return (row) => set.every((name) => filters[name] === false || filters[name](row, query[name] as never));
}

interface Ordering<Row, Sort extends string> {
  readonly text: (row: Row) => string;
  readonly sorts: Record<Sort, Compare<Row>>;
}

/** Filters, searches, sorts and pages a list that is small enough to hold whole. */
export function pageFrom<Row extends { readonly id: string }, Query extends ListQuery>(
  rows: readonly Row[],
  query: Query,
  how: NoInfer<Ordering<Row, Query['sort']> & Filtering<Query, never, RowFilters<Query, Row>>>,
): Page<Row> {
  const words = searchWords(query.search);
  const hasWords = (text: string): boolean => words.every((word) => text.includes(word));
  const kept = how.filters ? rows.filter(matcherOf(query, how.filters)) : rows;
  const found = words.length === 0 ? kept : kept.filter((row) => hasWords(fold(how.text(row))));
  return slicePage(found.toSorted(thenById(how.sorts[query.sort as Query['sort']])), query);
}

/** @deprecated It passes over a query's filters in silence. Use `pageFrom`. */
export function pageOf<Row extends { readonly id: string }, Sort extends string>(
  rows: readonly Row[],
  query: ListQuery<Sort>,
  how: Ordering<Row, NoInfer<Sort>>,
): Page<Row> {
  return pageFrom<Row, ListQuery<Sort>>(rows, query, how);
}
