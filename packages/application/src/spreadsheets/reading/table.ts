import { InvalidInput, type Issue } from '@guildhall/domain/kernel';
import { limits, type Preview, type ReadingOptions } from '../../contracts/spreadsheets.ts';
import { textOf, tidyLine } from '../../kernel/sheets/index.ts';
import type { Sheet, SheetRow, Workbook } from '../ports.ts';
import { type Source, sourcesOf } from './columns.ts';
import type { Headings } from './headings.ts';

/** The part of a file that holds the records. */
export interface Table extends Omit<Preview, 'counts' | 'rows' | 'notes'> {
  readonly sources: readonly Source[];
  readonly body: readonly SheetRow[];
}

/** How far down a header may stand, below a title and notes. */
const searchedRows = 30;

const filledCells = ({ cells }: SheetRow): number => cells.filter((cell) => textOf(cell).trim() !== '').length;

function best<Item>(items: readonly Item[], score: (item: Item) => number): Item | undefined {
  const scores = items.map(score);
  return items[scores.indexOf(Math.max(...scores))];
}

/** The first row with the most known headings. Above several columns, a single one may be a title or a value. */
function headerOf({ rows }: Sheet, headings: Headings): SheetRow | undefined {
  const top = rows.slice(0, searchedRows);
  const likeliest = best(top, ({ cells }) => headings.count(cells));
  const wide = top.filter((row) => filledCells(row) > 1);
  const isOneColumn = wide.length <= top.length / 2;
  return headings.count(likeliest?.cells ?? []) > (isOneColumn ? 0 : 1) ? likeliest : (wide[0] ?? top[0]);
}

export function findTable(workbook: Workbook, headings: Headings, options: ReadingOptions): Table {
  const sheets = workbook.sheets.filter(({ rows }) => rows.length > 0);
  const named = sheets.find(({ name }) => name === options.sheet);
  const shown = sheets.filter(({ hidden }) => !hidden);
  const sheet =
    named ?? best(shown.length > 0 ? shown : sheets, (each) => headings.count(headerOf(each, headings)?.cells ?? []));
  const stated = sheet?.rows.find(({ number }) => number === options.headerRow);
  const header = stated ?? (sheet && headerOf(sheet, headings));
  if (!sheet || !header) throw new InvalidInput([{ field: 'file', code: 'file.empty' }]);

  // Lists that were pasted together, or printed by the page, repeat their header.
  const repeatsHeader = ({ cells }: SheetRow): boolean => header.cells.every((cell, index) => cell === cells[index]);
  const body = sheet.rows.filter((row) => row.number > header.number && !repeatsHeader(row));
  if (body.length > limits.rows) {
    throw new InvalidInput([{ field: 'file', code: 'file.tooManyRows', params: { max: limits.rows } }]);
  }

  const length = sheet.width ?? header.cells.length;
  const titles = Array.from({ length }, (_, index) => tidyLine(textOf(header.cells[index])));
  const { sources, problems } = sourcesOf(headings, titles, options.columns);
  const fields = new Map(sources.map(({ index, field }) => [index, field]));
  const problem = (field: string, code: string, value: string | number): Issue => ({ field, code, params: { value } });
  if (workbook.doubtfulWord) problems.push(problem('encoding', 'file.whichEncoding', workbook.doubtfulWord));
  if (options.sheet && !named) problems.push(problem('sheet', 'file.noSheet', options.sheet));
  if (sheet.hidden && !named) problems.push(problem('sheet', 'file.onlyHidden', sheet.name ?? ''));
  if (options.headerRow && !stated) problems.push(problem('headerRow', 'file.blankHeader', options.headerRow));

  const exampleAt = (index: number): string =>
    tidyLine(textOf(body.slice(0, searchedRows).find(({ cells }) => cells[index])?.cells[index]));
  return {
    sheets: sheets.flatMap(({ name }) => name ?? []),
    sheet: sheet.name,
    codePage: workbook.codePage ?? null,
    headerRow: header.number,
    columns: titles.map((heading, index) => ({ heading, example: exampleAt(index), field: fields.get(index) ?? null })),
    problems,
    sources,
    body,
  };
}
