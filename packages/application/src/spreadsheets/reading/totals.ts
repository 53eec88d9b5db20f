import { fold } from '../../kernel/index.ts';
import { textOf } from '../../kernel/sheets/index.ts';
import type { SheetRow } from '../ports.ts';

const label =
  /^((grand|overall|genel|ara|sub)[ -]?)?(totals?|totales|sum|suma|toplam|count|recuento)\b[\p{L}\d :.,=()]{0,30}$/u;
const figure = /^(\p{L}{0,3}\p{Sc}|\p{Lu}{3})? ?[-(]?\d[\d.,'’\s]*\)?(\p{Sc}|%| \p{L}{1,12})?$/u;

const mostAtFoot = 5;

const textAt = ({ cells }: SheetRow, index: number): string => textOf(cells[index]).trim().slice(0, 100);
const isLabel = (text: string): boolean => label.test(fold(text));

function numberAt(row: SheetRow, index: number): number {
  return Number(
    textAt(row, index)
      .replace(/[.,](?=\d{3}\b)|[^\d.,-]/g, '')
      .replace(',', '.'),
  );
}

/** A last row of nothing but figures, one of which is the sum of its column. */
function addsUp(last: SheetRow, above: readonly SheetRow[]): boolean {
  const sumAt = (index: number): number => above.reduce((sum, row) => sum + numberAt(row, index), 0);
  const isSum = (index: number): boolean => Math.abs(sumAt(index) - numberAt(last, index)) < 0.005;
  return above.length > 1 && last.cells.some((_, index) => numberAt(last, index) > 0 && isSum(index));
}

/** Only at the foot of a list can a row with a key be one, since a client or a task may be called Total. */
function isTotals(
  body: readonly SheetRow[],
  position: number,
  keyColumns: readonly number[],
  isAtFoot: boolean,
): boolean {
  const row = body[position] as SheetRow;
  const keys = keyColumns.map((index) => textAt(row, index)).filter(Boolean);
  if (keys.length > 0 && !isAtFoot) return false;
  const [first = '', ...others] = row.cells.map((_, index) => textAt(row, index)).filter(Boolean);
  if (!others.every((text) => figure.test(text))) return false;
  if (!isLabel(first)) {
    const isLast = position === body.length - 1;
    return isLast && keys.length === 0 && figure.test(first) && addsUp(row, body.slice(0, position));
  }
  const isBare = /^\S+( totals?| toplam)?([:=].*| ?[\d.,]*)$/i.test(first) && /\d/.test(first + others.join(''));
  // A key column may hold the count of the rows above, which a code would hardly happen to be.
  const isCount = (key: string): boolean =>
    Number.parseInt(key, 10) ===
    body.slice(0, position).filter((each) => keyColumns.some((index) => textAt(each, index))).length;
  return keys.every((key) => (key === first ? isBare : isCount(key)));
}

/** The rows that add up or count the others. */
export function totalsIn(body: readonly SheetRow[], keyColumns: readonly number[]): Set<SheetRow> {
  const totals = new Set<SheetRow>();
  for (let position = body.length - 1; position > 0; position--) {
    const isAtFoot = position === body.length - 1 - totals.size && totals.size < mostAtFoot;
    if (isTotals(body, position, keyColumns, isAtFoot)) totals.add(body[position] as SheetRow);
  }
  return totals;
}
