import type { Cell, SheetRow, Workbook } from '@guildhall/application/spreadsheets';
import { ExpectedError } from '@guildhall/domain/kernel';
import readXlsxFile from 'read-excel-file/node';
import writeXlsxFile from 'write-excel-file/node';
import { badFile } from './refusals.ts';
import { repack } from './xlsx-parts.ts';

const halfASecond = 500;

function cellOf(value: unknown): Cell {
  // A workbook has no time zones. Its times are fractions of a day, so midnight can fall a hair short.
  if (value instanceof Date) return new Date(value.getTime() + halfASecond).toJSON()?.slice(0, 10) ?? '#NUM!';
  // Excel shows fifteen digits, which hides the binary remainder of a sum such as 0.1 + 0.2.
  if (typeof value === 'number') {
    return Math.abs(value) < 1e15 ? { decimal: String(Number(value.toPrecision(15))) } : value.toExponential();
  }
  return String(value ?? '');
}

function rowsOf(data: readonly (readonly unknown[])[]): SheetRow[] {
  const rows = data.map((values, index) => ({ number: index + 1, cells: values.map(cellOf) }));
  return rows.filter(({ cells }) => cells.some((cell) => cell !== ''));
}

export async function readXlsx(file: Buffer): Promise<Workbook> {
  try {
    const sheets = await readXlsxFile(repack(file));
    return { sheets: sheets.map(({ sheet, data }) => ({ name: sheet, rows: rowsOf(data) })) };
  } catch (error) {
    throw error instanceof ExpectedError ? error : badFile('file.unreadable');
  }
}

/** A workbook writes what XML cannot hold as `_x0007_`, so text that looks like that must be escaped as well. */
const escaped = (text: string): string =>
  text.replace(
    /_(?=x[\dA-Fa-f]{4}_)|[^\P{Cc}\t\n]/gu,
    (unit) => `_x${unit.charCodeAt(0).toString(16).padStart(4, '0').toUpperCase()}_`,
  );

/** Text is stored and formatted as text, so it neither runs nor loses its zeros, even after it has been edited. */
export function writeXlsx([headings = [], ...rows]: readonly (readonly Cell[])[]): Promise<Buffer> {
  const written = (cell: Cell) =>
    typeof cell === 'string'
      ? { value: escaped(cell), type: String, format: '@' }
      : { value: Number(cell.decimal), type: Number };
  const header = headings.map((cell) => ({ ...written(cell), fontWeight: 'bold' as const }));
  const columns = headings.map(() => ({ width: 24 }));
  return writeXlsxFile([header, ...rows.map((cells) => cells.map(written))], {
    columns,
    stickyRowsCount: 1,
  }).toBuffer();
}
