import type { InTurns } from '../../kernel/sheets/index.ts';
import {
  type Conventions,
  type Habits,
  isUnitOf,
  none,
  type Row,
  textOf,
  tidyText,
  Unreadable,
  wordsIn,
} from '../../kernel/sheets/index.ts';
import type { Cell, SheetRow } from '../ports.ts';
import type { Source } from './columns.ts';
import type { Headings } from './headings.ts';
import type { Table } from './table.ts';

/** A formula's error, a column too narrow for its number, or a letter that an earlier program lost. */
const damage = /^#(N\/[AD]|YOK|#{2,}|[¡¿]?\p{Lu}+(\/0)?[!?])$|\ufffd/u;

/** A file can hold a NUL, which PostgreSQL would not even take in a look-up. */
const unstorable = new Unreadable('validation.controlCharacters');

/** A habit holds for the whole file when some cell proves it and none proves the other. */
async function habitsOf({ body, sources }: Table, inTurns: InTurns): Promise<Habits> {
  const [dateOrders, decimalMarks] = [new Set<Habits['dateOrder']>(), new Set<Habits['decimalMark']>()];
  await inTurns(body, ({ cells }) => {
    for (const { index, format } of sources) {
      const cell = cells[index];
      const proof = cell && typeof cell === 'string' && !format.isBlank?.(cell) ? format.reveal?.(cell) : undefined;
      if (proof?.dateOrder) dateOrders.add(proof.dateOrder);
      if (proof?.decimalMark) decimalMarks.add(proof.decimalMark);
    }
  });
  const only = <Habit>(proven: Set<Habit>): Habit | undefined => (proven.size === 1 ? [...proven][0] : undefined);
  return { dateOrder: only(dateOrders), decimalMark: only(decimalMarks) };
}

/** Google Contacts puts the values that have one label into one cell. */
function filledParts(cell: Cell | undefined, { format }: Source): Cell[] {
  if (typeof cell === 'object') return format.isBlank?.(cell.decimal) ? [] : [cell];
  const text = tidyText(cell ?? '');
  const parts = format.isListed && text.includes(' ::: ') ? text.split(' ::: ', 20).map(tidyText) : [text];
  return parts.filter((part) => part !== '' && !format.isBlank?.(part));
}

type Column = Source & { readonly conventions: Conventions };

function readRow({ number, cells }: SheetRow, columns: readonly Column[], width: number, headings: Headings): Row {
  const values: Record<string, unknown> = {};
  let [issues, doubts, notes] = [none, none, none];
  // A separator in a value that is not quoted has moved every cell after it.
  if (cells.slice(width).some((cell) => textOf(cell).trim())) issues = [{ field: '', code: 'row.tooManyCells' }];

  for (const column of columns) {
    const { field, format, labelIndex } = column;
    const label =
      labelIndex === undefined || !format.join || !format.isListed ? '' : textOf(cells[labelIndex]).slice(0, 100);
    for (const cell of filledParts(cells[column.index], column)) {
      const text = textOf(cell);
      const value = text.includes('\0') ? unstorable : format.read(cell, column.conventions);
      const doubt = damage.test(text) ? new Unreadable('cell.damaged', { value: text }) : format.doubt?.(text);
      const isTaken = field in values || issues.some((issue) => issue.field === field);
      const leftOut = {
        field,
        code: 'note.leftOut',
        params: { value: text.slice(0, 100), column: label || column.heading },
      };
      if (label && !headings.areHarmless(field, wordsIn(label))) notes = [...notes, leftOut];
      else if (!isTaken && value instanceof Unreadable) issues = [...issues, { field, ...(doubt ?? value) }];
      else if (!isTaken || (format.join && field in values && !(value instanceof Unreadable))) {
        values[field] = isTaken ? format.join?.(values[field], value) : value;
        if (doubt) doubts = [...doubts, { field, ...doubt }];
      } else if (JSON.stringify(values[field]) !== JSON.stringify(value)) notes = [...notes, leftOut];
    }
  }
  return { number, values, issues, doubts, notes };
}

/** Of several columns for a field, the first that is filled counts. The others are joined to it, or else noted. */
export async function readRows(
  table: Table,
  headings: Headings,
  stated: Conventions,
  inTurns: InTurns,
): Promise<Row[]> {
  const found = await habitsOf(table, inTurns);
  const isForeign = ({ remarks: { unit } }: Source): number =>
    Number(unit !== undefined && !isUnitOf(stated.currency, unit));
  const columns = table.sources
    .toSorted((a, b) => isForeign(a) - isForeign(b))
    .map((source) => ({
      ...source,
      conventions: {
        ...source.remarks,
        currency: stated.currency,
        dateOrder: stated.dateOrder ?? source.remarks.dateOrder ?? found.dateOrder,
        decimalMark: stated.decimalMark ?? found.decimalMark,
      },
    }));
  return inTurns(table.body, (row) => readRow(row, columns, table.columns.length, headings));
}
