import {
  defaultPageSize,
  type Filtering,
  type Language,
  type ListQuery,
  type Page,
  type Scope,
  searchWords,
} from '@guildhall/application/kernel';
import { and, Column, eq, is, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { planEachTime } from '../database/database.ts';
import { rowMaker } from './cells.ts';
import type { Exclusion, Filter, Filters, Search, Values } from './conditions.ts';
import { type Cut, pageStatements, type Selection } from './page-statements.ts';
import type { Row, TableShape } from './table-shape.ts';

export type PagerOptions<Query extends ListQuery> = Filtering<Query, never, Filters<Query>> & {
  readonly search?: Search;
  readonly sorts: Readonly<Record<Query['sort'], SQLWrapper | ((language: Language) => SQL)>>;
  /** A table whose `count` column sums to the number of rows, and its columns for the choices that it is kept by. */
  readonly tallies?: { readonly count: Column; readonly by: { readonly [Name in keyof Query]?: Column } };
  /** A query for the total of a list that is narrowed by no other filters than these, whose placeholders it gets. */
  readonly total?: { readonly by: readonly (keyof Query)[]; of(values: Values<Query>): SQL };
};

export type Pager<Entity, Query> = (query: Query, scope?: Scope) => Promise<Page<Entity>>;

const deepFrom = 500;
/** With fewer matches than this, a search sorts them all. */
const fewMatches = 1000;

export function createPager<Query extends ListQuery>(
  db: PgRemoteDatabase,
  shape: TableShape,
  { filters, search, sorts, tallies, total: kept }: PagerOptions<Query>,
): Pager<Row, Query> {
  const [statements, toRow] = [pageStatements(db, shape), rowMaker(shape)];

  type Name = keyof Query & string;
  const all = Object.entries(filters ?? {}) as [Name, Filter<Query, unknown>][];
  const choices = new Set(all.flatMap(([name, filter]) => (filter && 'each' in filter ? name : [])));
  const setIn = (query: Query) =>
    all.flatMap(([name, filter]) => (filter && query[name] !== undefined ? { name, filter } : []));

  const placeholdersOf = (query: Query): Values<Query> =>
    Object.fromEntries(Object.keys(query).map((name) => [name, sql.placeholder(name)])) as Values<Query>;

  /** With a filter, the best plan depends on its value, and a kept one could be far worse. */
  function cutOf(query: Query): Cut {
    if (query.offset >= deepFrom) return 'deep';
    const isOpening =
      query.offset === 0 && query.limit === defaultPageSize && setIn(query).every(({ name }) => choices.has(name));
    return isOpening ? 'opening' : 'near';
  }

  /** Searches and deep pages pass over so many rows that planning for their values costs nothing beside it. */
  const isPlanned = (query: Query): boolean => cutOf(query) === 'deep' || searchWords(query.search).length > 0;

  function conditionOf(query: Query, name: Name, filter: Exclude<Filter<Query, unknown>, false>): SQL | undefined {
    if (is(filter, Column)) return eq(filter, sql.placeholder(name));
    if ('each' in filter) return filter.each(query[name])?.inlineParams();
    const keeps = typeof filter === 'function' ? filter : (isPlanned(query) && filter.keepsIfPlanned) || filter.keeps;
    return keeps(sql.placeholder(name), placeholdersOf(query));
  }

  /** The total without counting, for a list that is narrowed only by what is tallied and by one exclusion. */
  function talliedTotal(query: Query): SQL | undefined {
    if (kept && setIn(query).every(({ name }) => kept.by.includes(name)))
      return kept.of(
        Object.fromEntries(setIn(query).map(({ name }) => [name, sql.placeholder(name)])) as Values<Query>,
      );
    const isTallied = ({ name }: { name: Name }): boolean => tallies?.by[name] !== undefined;
    const [chosen, [other, ...more]] = [
      setIn(query).filter(isTallied),
      setIn(query).filter((each) => !isTallied(each)),
    ];
    // A count that stops early is cheaper than a count of all that is left out, unless the page is deep.
    const stopsEarly = query.countUpTo && cutOf(query) !== 'deep';
    if (!tallies || more.length > 0 || (other && (stopsEarly || !('countLeftOut' in other.filter)))) return undefined;
    const inTallies = and(
      sql`true`,
      ...chosen.map(({ name }) => sql`${tallies.by[name]} = ${query[name]}`.inlineParams()),
    );
    const sum = sql`select coalesce(sum(${tallies.count}), 0) from ${tallies.count.table} where ${inTallies}`;
    if (!other) return sum;
    const inTable = chosen.map(({ name, filter }) => conditionOf(query, name, filter));
    const count = (where: SQL): SQL => sql`select count(*) from ${shape.table} where ${and(where, ...inTable)}`;
    const leftOut = (other.filter as Exclusion<Query>).countLeftOut(
      sql.placeholder(other.name),
      placeholdersOf(query),
      count,
    );
    return sql`select (${sum}) - (${leftOut})`;
  }

  function select(query: Query, scope: Scope | undefined, ...more: (SQL | undefined)[]): Selection {
    const where = and(
      shape.within(scope),
      ...setIn(query).map(({ name, filter }) => conditionOf(query, name, filter)),
      ...more,
      isPlanned(query) ? sql.raw(`true ${planEachTime}`) : undefined,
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
    const count = talliedTotal(form) ?? statements.count(selection, form.countUpTo !== undefined);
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
    const set = setIn(query).map(({ name }) => (choices.has(name) ? `${name}=${query[name]}` : name));
    const narrowing = `${set} ${JSON.stringify(scope)}`;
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
    const selection = select(query, scope, ...conditions);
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
