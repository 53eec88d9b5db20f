import type { SQL } from 'drizzle-orm';
import { PgDialect } from 'drizzle-orm/pg-core';
import type { PgRemoteDatabase } from 'drizzle-orm/pg-proxy';
import type { Row, TableShape } from './table-shape.ts';

// For reads of many rows. Drizzle's own mapping inspects every cell, and the driver has given each its final form.

export type Cells = readonly unknown[];

const dialect = new PgDialect();

/** Most statements are never sent by a given process, and building them all would slow its start and fill its heap. */
export function onFirstUse<Statement>(build: () => Statement): () => Statement {
  let built: Statement | undefined;
  return () => {
    built ??= build();
    return built;
  };
}

export function prepareForCells(
  db: PgRemoteDatabase,
  statement: SQL,
): (values?: Record<string, unknown>) => Promise<Cells[]> {
  const prepared = onFirstUse(() =>
    db._.session.prepareQuery<{ execute: Cells[]; all: unknown; values: unknown }>(
      dialect.sqlToQuery(statement),
      undefined,
      'cells',
      true,
      (cells) => cells,
    ),
  );
  return (values) => prepared().execute(values);
}

/** For cells in the order of the table's fields. Any that follow those are dropped. */
export const rowMaker = ({ columns }: TableShape): ((cells: Cells) => Row) => objectMaker(Object.keys(columns));

export function objectMaker(names: readonly string[]): (cells: Cells) => Row {
  // V8 turns an object that gains many fields one by one into a dictionary, which is larger and slower than a copy.
  const blank: Row = { ...Object.fromEntries(names.map((name) => [name, null])) };
  return (cells) => {
    const row: Record<string, unknown> = { ...blank };
    for (let index = 0; index < names.length; index++) row[names[index] as string] = cells[index];
    return row;
  };
}
