import { refuseFile } from '@guildhall/domain/payments';
import type { CsvMapping } from '../contracts/payments.ts';
import { fold } from '../kernel/index.ts';
import { type Conventions, date, type Format, money, Unreadable } from '../kernel/sheets/index.ts';
import type { ReadLine } from './ports.ts';

type Rows = readonly (readonly string[])[];
type Column = keyof CsvMapping & `${string}Column`;

const keyOf = (heading: string): string => fold(heading).replace(/\s+/g, ' ').trim();

const totalWords = 'totals?|totales|totale|totaal|sum|suma|summe|gesamt|toplam';
const balanceWords = 'balance|saldo|solde|bakiye|kontostand|anfangssaldo|endsaldo';
const summaryLabel = new RegExp(`\\b(${totalWords}|${balanceWords})\\b`);
const totalLabel = new RegExp(`^(${totalWords}):?$`);

const labelOf = (cells: readonly string[]): string => cells.find((cell) => /\p{L}/u.test(cell))?.trim() ?? '';

/** Banks list the oldest line first, or the newest. Either way, each balance follows from its neighbour's. */
function expectBalanced(rows: readonly { amount: number; balance: number; row: number }[]): void {
  const breakIn = (ordered: typeof rows) =>
    ordered.find((each, index) => index > 0 && (ordered[index - 1]?.balance ?? 0) + each.amount !== each.balance);
  const broken = breakIn(rows);
  if (broken && breakIn([...rows].reverse())) throw refuseFile('statement.balanceBreaks', { row: broken.row });
}

/** Undefined if no row has all of the mapping's headings. Whatever stands above that row is passed over. */
export function linesOf(rows: Rows, mapping: CsvMapping, ownCurrency: string): ReadLine[] | undefined {
  const wanted = Object.entries(mapping).flatMap(([name, heading]) =>
    name.endsWith('Column') && heading ? keyOf(heading) : [],
  );
  const top = rows.slice(0, 50).findIndex((cells) => wanted.every((heading) => cells.map(keyOf).includes(heading)));
  const headings = rows[top]?.map(keyOf);
  if (!headings) return undefined;

  const filled = rows
    .map((cells, index) => ({ cells, row: index + 1 }))
    .slice(top + 1)
    .filter(({ cells }) => cells.some((cell) => cell.trim()));
  const placeOf = (column: Column): number => (mapping[column] ? headings.indexOf(keyOf(mapping[column])) : -1);
  const cellOf = (cells: readonly string[], column: Column): string => cells[placeOf(column)]?.trim() ?? '';
  // Totals and balances stand above or below the lines, and have a label and no date.
  const isLine = ({ cells }: (typeof filled)[number]): boolean =>
    !summaryLabel.test(keyOf(labelOf(cells))) || !['', labelOf(cells)].includes(cellOf(cells, 'dateColumn'));
  const end = filled.findLastIndex(isLine) + 1;
  const body = filled.slice(filled.findIndex(isLine), end);
  const revealed = (format: Format, ...columns: Column[]) =>
    body.flatMap(({ cells }) => columns.map((column) => format.reveal?.(cellOf(cells, column)) ?? {}));
  const habits = {
    dateOrder: mapping.dateOrder ?? revealed(date, 'dateColumn').find((each) => each.dateOrder)?.dateOrder,
    decimalMark:
      mapping.decimalMark ??
      revealed(money, 'amountColumn', 'debitColumn').find((each) => each.decimalMark)?.decimalMark,
  };
  // A row that is longer or shorter than the others has been cut off, or has a stray delimiter that shifts its cells.
  const width = body[0]?.cells.length ?? 0;

  const lines = body.map(({ cells, row }) => {
    if (
      cells.length !== width ||
      cells.slice(headings.length).some(Boolean) ||
      cells.length < headings.findLastIndex(Boolean) + 1
    )
      throw refuseFile('statement.raggedRow', { row });
    const currency = cellOf(cells, 'currencyColumn').toUpperCase() || ownCurrency;
    if (!/^[A-Z]{3}$/.test(currency)) throw refuseFile('statement.badCell', { row, value: currency.slice(0, 40) });
    const conventions: Conventions = { ...habits, currency };
    function read<Value>(format: Format<Value>, column: Column): Value {
      const value = format.read(cellOf(cells, column), conventions);
      if (value instanceof Unreadable)
        throw refuseFile('statement.badCell', { row, value: cellOf(cells, column).slice(0, 40) });
      return value;
    }
    const debit = cellOf(cells, 'debitColumn') ? Math.abs(read(money, 'debitColumn').amount) : undefined;
    const credit = debit === undefined || cellOf(cells, 'amountColumn') ? read(money, 'amountColumn').amount : 0;
    return {
      row,
      credit,
      currency,
      bookedOn: read(date, 'dateColumn'),
      amount: credit - (debit ?? 0),
      balance: mapping.balanceColumn ? read(money, 'balanceColumn').amount : 0,
      counterparty: cellOf(cells, 'nameColumn'),
      text: cellOf(cells, 'textColumn'),
      bankReference: cellOf(cells, 'referenceColumn'),
    };
  });
  if (mapping.balanceColumn) expectBalanced(lines);

  const total = filled.slice(end).findLast(({ cells }) => totalLabel.test(keyOf(labelOf(cells))));
  const stated = money.read(cellOf(total?.cells ?? [], 'amountColumn'), {
    ...habits,
    currency: lines[0]?.currency ?? ownCurrency,
  });
  if (total && !(stated instanceof Unreadable) && stated.amount !== lines.reduce((sum, { credit }) => sum + credit, 0))
    throw refuseFile('statement.totalDiffers', { row: total.row });
  return lines;
}
