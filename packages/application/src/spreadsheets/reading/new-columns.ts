import type { ReadingOptions } from '../../contracts/spreadsheets.ts';
import { keyOf, type NewColumn, type OpenSheet, type Translate, textOf } from '../../kernel/sheets/index.ts';
import type { Source } from './columns.ts';
import type { Table } from './table.ts';

const asksForNew = (kind: OpenSheet, field: string | null | undefined): boolean =>
  kind.newColumn !== undefined &&
  (field === 'new' || (kind.newColumnTypes ?? []).some((type) => field === `new.${type}`));

/** The options without the columns that are to become fields, which no heading knows yet. */
export function withoutNew(kind: OpenSheet, options: ReadingOptions): ReadingOptions {
  const columns = Object.entries(options.columns ?? {}).map(([column, field]) => [
    column,
    asksForNew(kind, field) ? null : field,
  ]);
  return { ...options, columns: Object.fromEntries(columns) };
}

/** Guesses a type for each column that is not read, and reads those that the reader wants a field for. */
export function withNew(
  kind: OpenSheet,
  table: Table,
  options: ReadingOptions,
  translate: Translate,
): Table & { readonly made: readonly NewColumn[] } {
  const [made, sources] = [[] as NewColumn[], [] as Source[]];
  const columns = table.columns.map((column, index) => {
    const { heading } = column;
    if (column.field !== null || !heading || !kind.newColumn) return column;
    const cells = table.body.flatMap(({ cells: { [index]: cell } }) => (cell && textOf(cell).trim() ? [cell] : []));
    const [, chosen] =
      Object.entries(options.columns ?? {}).find(([name]) =>
        /^\d+$/.test(name) ? Number(name) === index + 1 : keyOf(name) === keyOf(heading),
      ) ?? [];
    if (cells.length === 0 && !chosen) return column;
    const found = kind.newColumn(cells, translate, chosen?.split('.')[1]);
    if (!(chosen === undefined ? options.create : asksForNew(kind, chosen))) return { ...column, guess: found.type };
    const field = `new${index + 1}`;
    made.push({ ...found, field, label: heading });
    sources.push({ index, heading, field, format: found.format, remarks: {}, labelIndex: undefined });
    return { ...column, field: `new.${found.type}`, guess: found.type };
  });
  return { ...table, columns, sources: [...table.sources, ...sources], made };
}
