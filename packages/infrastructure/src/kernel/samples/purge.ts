import type { Id } from '@guildhall/domain/kernel';
import type { TransactionSql } from 'postgres';
import { exclusively } from '../database/exclusively.ts';
import { type Layout, readLayouts } from './layout.ts';
import { sampleIdPattern } from './marks.ts';

const isSample = (column: string): string => `${column}::text ~ '^${sampleIdPattern}$'`;
const isKept = (column: string): string => `${column} = any($1::uuid[])`;
const goes = (column: string): string => `(${isSample(column)} and not ${isKept(column)})`;

/** The sample records that the table's staying rows name. A history stays whole with the record that it is of. */
async function needsOf(sql: TransactionSql, layout: Layout, kept: ReadonlySet<Id>): Promise<Id[]> {
  const { name, key, ids, parents, collections, isAppendOnly } = layout;
  if (!key) return [];
  const stays = [`not ${goes(key)}`, ...(isAppendOnly ? parents.map(isKept) : [])].join(' or ');
  const found = await sql.unsafe<{ id: Id }[]>(
    `select distinct named[1] as id
    from ${name}, regexp_matches(concat_ws(' ', ${[...ids, ...collections].join(', ')}), '${sampleIdPattern}', 'g') as named
    where ${stays}`,
    [[...kept]],
  );
  return found.map(({ id }) => id);
}

async function withNeeds(sql: TransactionSql, layouts: readonly Layout[], chosen: readonly Id[]): Promise<Id[]> {
  const kept = new Set(chosen);
  for (let known = -1; known < kept.size; ) {
    known = kept.size;
    for (const layout of layouts) for (const id of await needsOf(sql, layout, kept)) kept.add(id);
  }
  return [...kept];
}

/** A row with no id of its own goes with any record that it is about. A history's goes only with its parent. */
async function sweep(sql: TransactionSql, layout: Layout, kept: readonly Id[]): Promise<void> {
  const { name, key, ids, parents, isAppendOnly } = layout;
  const deciding = key ? [key] : isAppendOnly ? parents : ids;
  if (deciding.length === 0) return;
  if (isAppendOnly) await sql.unsafe(`alter table ${name} disable trigger append_only`);
  await sql.unsafe(`delete from ${name} where ${deciding.map(goes).join(' or ')}`, [kept as Id[]]);
  if (isAppendOnly) await sql.unsafe(`alter table ${name} enable trigger append_only`);
}

/**
 * Deletes the sample records of every domain in one transaction, as if they had never been added. It spares `chosen`,
 * and whatever a row that stays names, so that no record is left pointing at nothing. Gives the ids that it spared.
 */
export function purgeSamples(url: string, chosen: readonly Id[]): Promise<Id[]> {
  return exclusively(url, async (sql) => {
    const layouts = await readLayouts(sql);
    await sql.unsafe(`lock table ${layouts.map(({ name }) => name).join(', ')} in exclusive mode`);
    const kept = await withNeeds(sql, layouts, chosen);
    // Totals go last, since the triggers of the rows that they count write to them.
    const isTotal = ({ key, parents }: Layout): number => Number(!key && parents.length === 0);
    for (const layout of layouts.toSorted((a, b) => isTotal(a) - isTotal(b))) await sweep(sql, layout, kept);
    return kept;
  });
}
