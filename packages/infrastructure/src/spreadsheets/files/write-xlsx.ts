import type { Cell } from '@guildhall/application/spreadsheets';
import writeXlsxFile from 'write-excel-file/node';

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
