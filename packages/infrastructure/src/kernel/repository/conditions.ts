import type { FilterName, Language } from '@guildhall/application/kernel';
import { and, type Column, like, or, type Placeholder, type SQL, type SQLWrapper, sql } from 'drizzle-orm';

export type Values<Query> = { readonly [Name in keyof Query]?: Placeholder };

/** A filter that leaves out few rows. A total is then quicker to reach from above. */
export interface Exclusion<Query> {
  keeps(value: Placeholder, values: Values<Query>): SQL;
  /** The same, and quicker in a statement that is planned for its values. */
  keepsIfPlanned?: Exclusion<Query>['keeps'];
  countLeftOut(value: Placeholder, values: Values<Query>, count: (where: SQL) => SQL): SQL;
}

/** How one parameter narrows a list, when the query has it. */
export type Filter<Query, Value> =
  /** The column must equal it. */
  | Column
  /** It gets placeholders, for its own value and for all the others. */
  | ((value: Placeholder, values: Values<Query>) => SQL | undefined)
  /** For a few fixed values. Each gets a statement of its own, which can use a partial index. */
  | { each(value: Value): SQL | undefined }
  | Exclusion<Query>
  /** It narrows nothing by itself. */
  | false;

export type Filters<Query> = { readonly [Name in FilterName<Query>]: Filter<Query, NonNullable<Query[Name]>> };

/** A column with a few fixed values. */
export const oneOf = (column: Column): { each(value: unknown): SQL } => ({
  each: (value) => sql`${column} = ${value}`,
});

/** Takes a list of teams, and leaves out their rows unless one of the further columns holds the query's `readerId`. */
export function concealing(team: Column, ...owners: readonly Column[]): Exclusion<{ readonly readerId?: unknown }> {
  const isOwn = (readerId: unknown): SQL => or(...owners.map((owner) => sql`${owner} = ${readerId}`)) ?? sql`false`;
  return {
    keeps: (ids, { readerId }) =>
      sql`(${team} is null or ${team} not in (select unnest(${ids}::uuid[])) or ${isOwn(readerId)})`,
    keepsIfPlanned: (ids, { readerId }) =>
      sql`(${team} <> all(${ids}::uuid[]) or ${team} is null or ${isOwn(readerId)})`,
    countLeftOut(ids, { readerId }, count) {
      // Two counts, since an index can answer each.
      const concealed = sql`${team} = any(${ids}::uuid[])`;
      return sql`(${count(concealed)}) - (${count(sql`${concealed} and ${isOwn(readerId)}`)})`;
    },
  };
}

/** Takes a list of teams, and keeps their rows and those that belong to no team. */
export const forTeamsOrAll =
  (team: Column) =>
  (ids: Placeholder): SQL =>
    sql`(${team} is null or ${team} = any(${ids}::uuid[]))`;

/** A sort by the reader's alphabet. */
export const alphabetical =
  (text: SQLWrapper) =>
  (language: Language): SQL =>
    sql`${text} collate ${sql.identifier(`${language}-x-icu`)}`;

/** Text as searches see it. */
export const folded = (text: SQLWrapper): SQL => sql`kernel.fold(${text})`;

/** The condition that one folded word, given as a LIKE pattern, must meet. */
export type Search = (pattern: Placeholder) => SQL;

export function inText(...texts: readonly [SQLWrapper, ...SQLWrapper[]]): Search {
  const whole = texts.length === 1 ? texts[0] : sql`concat_ws(' ', ${sql.join([...texts], sql`, `)})`;
  return (pattern) => sql`${folded(whole)} like ${pattern}`;
}

/** Each letter of the text, and each pair of neighbours. */
export const letterPairs = (text: SQLWrapper): SQL => sql`kernel.letter_pairs(${text})`;

/**
 * For folded text with a trigram index. A word of one or two letters has no trigram, so the index would be read whole,
 * which is slower than the table. `is true` hides the index. The planner sees the pattern, and drops the other branch.
 * A very large table also has an index on its `letterPairs`, which then finds such words.
 */
export function inTrigrams(foldedText: Column, pairs?: SQL): Search {
  return (pattern) => {
    const matches = like(foldedText, sql`${pattern}`);
    const word = sql`regexp_replace(substr(${pattern}, 2, length(${pattern}) - 2), '\\\\(.)', '\\1')`;
    const short = and(sql`(${matches}) is true`, pairs && sql`${pairs} @> array[${word}]`);
    return sql`case when length(${pattern}::text) > length('%ab%') then ${matches} else ${short} end`;
  };
}
