import { InvalidInput, type MessageParams } from '@guildhall/domain/kernel';
import type { z } from 'zod';
import type { codeFile } from '../contracts/campaigns.ts';
import { fold } from '../kernel/index.ts';

export type Choices = Omit<z.output<typeof codeFile>, 'file'>;

export interface Row {
  readonly number: number;
  readonly cells: readonly string[];
}

export interface Entry {
  readonly row: number;
  readonly value: string;
}

export const refusal = (field: 'file' | keyof Choices, code: string, params?: MessageParams): InvalidInput =>
  new InvalidInput([{ field, code, params }]);

/** What a column of codes is called in the site's languages, in letters alone. */
const headings: readonly RegExp[] = [
  /^(discount|promo|promotion|voucher|coupon|ticket|access|gift|bar)?codes?$/,
  /^(vouchers?|coupons?|cupon(es)?|kupon(lar)?|barkod)$/,
  /^codigos?(de)?(descuento|promocional|entrada|acceso|barras)?$/,
  /^(indirim|promosyon|kupon|bilet)?kod(u|lar|lari)?$/,
];

/** Room for a title and some notes above the headings. */
const headingRows = 10;

export function isHeading(cell: string, column?: string | null): boolean {
  if (column && !/^\d+$/.test(column)) return fold(cell) === fold(column);
  return headings.some((heading) => heading.test(fold(cell).replace(/[\s_:*-]/g, '')));
}

const filledColumns = (rows: readonly Row[]): number[] => [
  ...new Set(rows.flatMap(({ cells }) => cells.flatMap((cell, index) => (cell === '' ? [] : index)))),
];

/** Above a table of several columns, a row with one cell is a title. */
export function headingRowOf(rows: readonly Row[], column: Choices['column']): Row | undefined {
  const top = rows.slice(0, headingRows);
  return top.find(
    (row, index) =>
      row.cells.some((cell) => isHeading(cell, column)) &&
      (filledColumns([row]).length > 1 || filledColumns(rows.slice(index)).length === 1),
  );
}

function indexOfCodes(rows: readonly Row[], headingRow: Row | undefined, column: Choices['column']): number {
  const filled = filledColumns(rows);
  const named = headingRow?.cells.flatMap((cell, index) => (isHeading(cell, column) ? index : []));
  if (column) {
    const index = /^\d+$/.test(column) ? filled.find((each) => each === Number(column) - 1) : named?.[0];
    if (index === undefined) throw refusal('column', 'campaign.file.noSuchColumn', { column });
    return index;
  }
  const [index, another] = named ?? filled;
  if (index === undefined || another !== undefined) throw refusal('column', 'campaign.file.whichColumn');
  return index;
}

/** The filled cells of the column that has the codes, below its heading if it has one that we know. */
export function codeColumn(rows: readonly Row[], { column, firstRow }: Choices): { entries: Entry[]; headed: boolean } {
  const headingRow = firstRow === 'code' ? undefined : headingRowOf(rows, column);
  const index = indexOfCodes(rows, headingRow, column);
  const entries = rows
    .slice(headingRow ? rows.indexOf(headingRow) + 1 : Number(firstRow === 'heading'))
    .map(({ number, cells }) => ({ row: number, value: cells[index] ?? '' }))
    // Files that were joined repeat their heading.
    .filter(({ value }) => value !== '' && !(headingRow && isHeading(value, column)));
  return { entries, headed: headingRow !== undefined };
}
