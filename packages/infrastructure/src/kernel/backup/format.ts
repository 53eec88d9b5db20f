import type { TransactionSql } from 'postgres';
import type { AppliedMigration } from '../database/migrate.ts';

// A backup is one gzip stream of lines: a `Header`; for each of its tables, rows in PostgreSQL's COPY text format and
// then `endOfTable`; and last `endOfBackup`. The header, the last line and the gzip checksum reveal any damage.

export const formatVersion = 1;
export const endOfTable = '\\.';
export const endOfBackup = 'end of guildhall backup';

export interface TableListing {
  readonly schema: string;
  readonly name: string;
  readonly columns: readonly string[];
}

export interface Header {
  readonly guildhallBackup: number;
  readonly createdAt: string;
  readonly migrations: readonly AppliedMigration[];
  /** A table comes after those that it refers to. */
  readonly tables: readonly TableListing[];
  readonly sequences: readonly { readonly schema: string; readonly name: string; readonly value: string }[];
}

export function schemasOf(migrations: readonly AppliedMigration[]): string[] {
  return [...new Set(migrations.map(({ name }) => name.slice(0, name.indexOf('/'))))];
}

const quote = (identifier: string): string => `"${identifier.replaceAll('"', '""')}"`;

export const qualified = ({ schema, name }: { schema: string; name: string }): string =>
  `${quote(schema)}.${quote(name)}`;

export const copyTarget = (table: TableListing): string =>
  `${qualified(table)} (${table.columns.map(quote).join(', ')})`;

/** The tables that hold data, read from the catalogue so that a new domain is backed up without being listed. */
export async function listTables(sql: TransactionSql, schemas: readonly string[]): Promise<TableListing[]> {
  const found = await sql<(TableListing & { id: number; needs: number[] })[]>`
    select t.oid::int8 as id, s.nspname::text as schema, t.relname::text as name,
      to_json(array(select attname from pg_catalog.pg_attribute
        where attrelid = t.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum)) as columns,
      to_json(array(select confrelid::int8 from pg_catalog.pg_constraint
        where conrelid = t.oid and contype = 'f' and confrelid <> t.oid)) as needs
    from pg_catalog.pg_class t join pg_catalog.pg_namespace s on s.oid = t.relnamespace
    where t.relkind = 'r' and s.nspname = any(${schemas as string[]}::text[]) and t.oid <> 'kernel.migrations'::regclass
    order by 2, 3`;
  const depth = (id: number): number =>
    Math.max(0, ...(found.find((each) => each.id === id)?.needs ?? []).map(depth)) + 1;
  return found
    .toSorted((a, b) => depth(a.id) - depth(b.id))
    .map(({ schema, name, columns }) => ({ schema, name, columns }));
}
