import {
  defaultPageSize,
  type Language,
  type ListQuery,
  type Page,
  type Scope,
  searchWords,
} from '@guildhall/application/kernel';
import { and, type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { planEachTime } from '../database/database.ts';
import { rowMaker } from './cells.ts';
import { type Cut, pageStatements, type Selection } from './page-statements.ts';
import type { Row, TableShape } from './table-shape.ts';

type Values<Query> = { readonly [Name in keyof Query]?: Placeholder };

export interface PagerOptions<Query extends ListQuery> {
  /** Applied when the query has the field. They get placeholders, for their own value and for all the others. */
  readonly filters?: {
    readonly [Name in keyof Query]?: (value: Placeholder, values: Values<Query>) => SQL | undefined;
  };
  /** Filters over a few fixed values. Each value gets a statement of its own, which can use a partial index. */
  readonly choices?: { readonly [Name in keyof Query]?: (value: NonNullable<Query[Name]>) => SQL | undefined };
  /** The condition that one folded word, given as a LIKE pattern, must meet. */
  readonly search?: (pattern: Placeholder) => SQL;
  readonly sorts: Readonly<Record<Query['sort'], SQLWrapper | ((language: Language) => SQL)>>;
  /** A quicker query for the total, for the forms of query that have one. A search never does. */
  readonly total?: (query: Query, values: Values<Query>) => SQL | undefined;
}

export type Pager<Entity, Query> = (query: Query, scope?: Scope) => Promise<Page<Entity>>;

/** A sort by the reader's alphabet. */
export const alphabetical =
  (text: SQLWrapper) =>
  (language: Language): SQL =>
    sql`${text} collate ${sql.identifier(`${language}-x-icu`)}`;

/** Text as searches see it. */
export const folded = (text: SQLWrapper): SQL => sql`kernel.fold(${text})`;

const deepFrom = 500;
/** With fewer matches than this, a search sorts them all. */
const fewMatches = 1000;

export function createPager<Query extends ListQuery>(
  db: PgRemoteDatabase,
  shape: TableShape,
  { filters = {}, choices = {}, search, sorts, total: quickTotal }: PagerOptions<Query>,
): Pager<Row, Query> {
  const [statements, toRow] = [pageStatements(db, shape), rowMaker(shape)];

  const named = (definitions: object, query: Query): (keyof Query & string)[] =>
    (Object.keys(definitions) as (keyof Query & string)[]).filter((name) => query[name] !== undefined);

  const placeholdersOf = (query: Query): Values<Query> =>
    Object.fromEntries(Object.keys(query).map((name) => [name, sql.placeholder(name)])) as Values<Query>;

  /** With a filter, the best plan depends on its value, and a kept one could be far worse. */
  function cutOf(query: Query): Cut {
    if (query.offset >= deepFrom) return 'deep';
    const isOpening = query.offset === 0 && query.limit === defaultPageSize && named(filters, query).length === 0;
    return isOpening ? 'opening' : 'near';
  }

  function select(query: Query, scope: Scope | undefined, ...more: (SQL | undefined)[]): Selection {
    const where = and(
      shape.within(scope),
      ...named(filters, query).map((name) => filters[name]?.(sql.placeholder(name), placeholdersOf(query))),
      ...named(choices, query).map((name) => choices[name]?.(query[name] as never)?.inlineParams()),
      ...more,
    );
    const sort = sorts[query.sort as Query['sort']];
    return {
      where: where ?? sql`true`,
      sort: typeof sort === 'function' ? sort(query.language) : sort,
      order: query.order,
      cut: cutOf(query),
    };
  }

  /** The total rides on the rows, so both come from one snapshot. A page past the end has no row to carry it. */
  function prepareListing(form: Query, scope: Scope | undefined): Pager<Row, Query> {
    const selection = select(form, scope);
    const count = quickTotal?.(form, placeholdersOf(form)) ?? statements.count(selection, form.countUpTo !== undefined);
    const [readRows, readTotal] = [statements.rows(selection, count), statements.total(count)];
    return async (query) => {
      const values = query as Record<string, unknown>;
      const found = await readRows(values);
      const total = found.length === 0 && query.offset > 0 ? await readTotal(values) : Number(found[0]?.at(-1) ?? 0);
      return { total: Math.min(total, query.countUpTo ?? total), rows: found.map(toRow) };
    };
  }

  const listings = new Map<string, Pager<Row, Query>>();

  function list(query: Query, scope: Scope | undefined): Promise<Page<Row>> {
    const { sort, order, language, countUpTo } = query;
    const chosen = named(choices, query).map((name) => `${name}=${query[name]}`);
    const narrowing = `${named(filters, query)} ${chosen} ${JSON.stringify(scope)}`;
    const form = `${sort} ${order} ${language} ${!countUpTo} ${cutOf(query)} ${narrowing}`;
    const listing = listings.get(form) ?? prepareListing(query, scope);
    listings.set(form, listing);
    return listing(query);
  }

  /**
   * Counts first. The planner cannot tell how often words occur together, and would walk a whole table in sorted
   * order for a page of matches that it does not have.
   */
  async function find(query: Query, words: readonly string[], scope: Scope | undefined): Promise<Page<Row>> {
    const conditions = words.map((_, index) => search?.(sql.placeholder(`word${index}`)));
    const selection = select(query, scope, ...conditions, sql.raw(`true ${planEachTime}`));
    const patterns = words.map((word, index) => [`word${index}`, `%${word.replace(/[\\%_]/g, '\\$&')}%`]);
    const { countUpTo: cap } = query;
    const values = { ...query, ...Object.fromEntries(patterns), countUpTo: cap && Math.max(cap, fewMatches) };
    const total = await statements.total(cap ? statements.probe(selection) : statements.count(selection, false))(
      values,
    );
    const isPastTheEnd = total <= query.offset && total !== values.countUpTo;
    const found = isPastTheEnd ? [] : await statements.rows(selection, sql`null`, total < fewMatches)(values);
    return { total: Math.min(total, cap ?? total), rows: found.map(toRow) };
  }

  return (query, scope) => {
    const words = searchWords(query.search);
    return words.length === 0 ? list(query, scope) : find(query, words, scope);
  };
}
