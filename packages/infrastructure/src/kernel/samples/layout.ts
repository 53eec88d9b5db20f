import type { TransactionSql } from 'postgres';
import { listTables, qualified, schemasOf } from '../backup/format.ts';
import { appliedMigrations } from '../database/migrate.ts';

/** Where a table keeps ids. Every name is quoted. */
export interface Layout {
  readonly name: string;
  /** Its primary key, if that is one id: each row is then a record, or the part of one that shares its id. */
  readonly key: string | null;
  /** The columns that hold one id. */
  readonly ids: readonly string[];
  /** Those of them that have a foreign key. */
  readonly parents: readonly string[];
  /** The columns that may hold any number. */
  readonly collections: readonly string[];
  readonly isAppendOnly: boolean;
}

/** Read from the catalogue, so that a new domain is not listed. A table comes before those that it refers to. */
export async function readLayouts(sql: TransactionSql): Promise<Layout[]> {
  const layouts: Layout[] = [];
  for (const table of (await listTables(sql, schemasOf(await appliedMigrations(sql)))).toReversed()) {
    layouts.push(
      ...(await sql<Layout[]>`
        with target as (select ${qualified(table)}::text as name, ${qualified(table)}::text::regclass::oid as id),
        held as (
          select quote_ident(attname) as name, atttypid::regtype::text as type,
            array(select contype::text from pg_catalog.pg_constraint where conrelid = attrelid and conkey = array[attnum]) as keys
          from pg_catalog.pg_attribute, target where attrelid = target.id and attnum > 0 and not attisdropped)
        select name,
          (select name from held where type = 'uuid' and 'p' = any(keys)) as key,
          to_json(array(select name from held where type = 'uuid')) as ids,
          to_json(array(select name from held where type = 'uuid' and 'f' = any(keys))) as parents,
          to_json(array(select name from held where type in ('uuid[]', 'jsonb'))) as collections,
          exists (select from pg_catalog.pg_trigger where tgrelid = id and tgname = 'append_only') as "isAppendOnly"
        from target`),
    );
  }
  return layouts.filter(({ ids }) => ids.length > 0);
}
