import { type Language, type ListQuery, type Page, type Scope, searchWords } from '@guildhall/application/kernel';
import { and, type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import { planEachTime } from '../database/database.ts';
import type { Row, TableShape } from './table-shape.ts';

const dialect = new PgDialect();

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
}

export type Pager<Entity, Query> = (query: Query, scope?: Scope) => Promise<Page<Entity>>;

/** A sort by the reader's alphabet. */
export const alphabetical =
  (text: SQLWrapper) =>
  (language: Language): SQL =>
    sql`${text} collate ${sql.identifier(`${language}-x-icu`)}`;

/** Text as searches see it. */
export const folded = (text: SQLWrapper): SQL => sql`kernel.fold(${text})`;

export function createPager<Query extends ListQuery>(
  db: PgRemoteDatabase,
  { table, columns, keyFields, within }: TableShape,
  { filters = {}, choices = {}, search, sorts }: PagerOptions<Query>,
): Pager<Row, Query> {
  const named = (definitions: object, query: Query): (keyof Query & string)[] =>
    (Object.keys(definitions) as (keyof Query & string)[]).filter((name) => query[name] !== undefined);

  function prepare(query: Query, wordCount: number, scope: Scope | undefined) {
    const values = Object.fromEntries(Object.keys(query).map((name) => [name, sql.placeholder(name)])) as Values<Query>;
    const where = and(
      within(scope),
      ...named(filters, query).map((name) => filters[name]?.(sql.placeholder(name), values)),
      ...named(choices, query).map((name) => choices[name]?.(query[name] as never)?.inlineParams()),
      ...Array.from({ length: wordCount }, (_, index) => search?.(sql.placeholder(`word${index}`))),
      wordCount > 0 ? sql.raw(`true ${planEachTime}`) : undefined,
    );
    const cap = query.countUpTo === undefined ? undefined : sql` limit ${sql.placeholder('countUpTo')}`;
    const total = sql<number>`(select count(*) from (select from ${table} where ${where ?? sql`true`}${cap}) as found)`;
    const sort = sorts[query.sort as Query['sort']];
    const order = [typeof sort === 'function' ? sort(query.language) : sort, ...keyFields.map(([, column]) => column)];
    const rows = db
      .select({ ...columns, $total: total })
      .from(table)
      .where(where)
      .orderBy(...order.map((term) => sql`${term} ${sql.raw(query.order)}`))
      .limit(sql.placeholder('limit'))
      .offset(sql.placeholder('offset'));
    // Drizzle's own mapping inspects every cell, and the driver has given each its final form already.
    const page = db._.session.prepareQuery<{ execute: unknown[][]; all: unknown; values: unknown }>(
      dialect.sqlToQuery(rows.getSQL()),
      undefined,
      'page',
      true,
      (cells) => cells,
    );
    return { rows: page, total: db.select({ total }).from(sql`(select) as one`).prepare('total') };
  }

  const fieldNames = Object.keys(columns);

  function toRow(cells: readonly unknown[]): Row {
    const row: Record<string, unknown> = {};
    for (let index = 0; index < fieldNames.length; index++) row[fieldNames[index] as string] = cells[index];
    return row;
  }

  const statements = new Map<string, ReturnType<typeof prepare>>();

  function statementsFor(query: Query, wordCount: number, scope: Scope | undefined): ReturnType<typeof prepare> {
    if (wordCount > 0) return prepare(query, wordCount, scope);
    const { sort, order, language, countUpTo } = query;
    const chosen = named(choices, query).map((name) => `${name}=${query[name]}`);
    const form = `${sort} ${order} ${language} ${!countUpTo} ${named(filters, query)} ${chosen} ${JSON.stringify(scope)}`;
    const found = statements.get(form) ?? prepare(query, 0, scope);
    statements.set(form, found);
    return found;
  }

  return async (query, scope) => {
    const words = searchWords(query.search);
    const patterns = words.map((word, index) => [`word${index}`, `%${word.replace(/[\\%_]/g, '\\$&')}%`]);
    const values = { ...query, ...Object.fromEntries(patterns) };
    const statement = statementsFor(query, words.length, scope);
    // The total rides on the rows, so both come from one snapshot. A page past the end has no row to carry it.
    const found = await statement.rows.execute(values);
    const [counted] = found.length === 0 && query.offset > 0 ? await statement.total.execute(values) : [];
    return { total: Number(counted?.total ?? found[0]?.at(-1) ?? 0), rows: found.map(toRow) };
  };
}
