import type { Issue } from '@guildhall/domain/kernel';
import { type Conventions, type Format, type Habits, textOf, Unreadable } from '../formats/format.ts';
import { tidyText } from '../formats/text.ts';
import type { Table } from './table.ts';

export type Values = Readonly<Record<string, unknown>>;

export interface Row {
  readonly number: number;
  /** By field. A blank cell has none. */
  readonly values: Values;
  readonly issues: readonly Issue[];
  /** Issues with values that look spoiled. They do not count where that very value is stored already. */
  readonly doubts: readonly Issue[];
}

interface Source {
  readonly index: number;
  readonly field: string;
  readonly format: Format;
}

/** A formula's error, a column too narrow for its number, or a letter that an earlier program lost. */
const damage = /^#(N\/[AD]|YOK|#{2,}|[¡¿]?\p{Lu}+(\/0)?[!?])$|\ufffd/u;

/** A file can hold a NUL, which PostgreSQL would not even take in a look-up. */
const unstorable = new Unreadable('validation.controlCharacters');

/** A habit holds for the whole file when some cell proves it and none proves the other. */
function habitsOf({ body }: Table, sources: readonly Source[]): Habits {
  const proofs = sources.flatMap(({ index, format: { reveal } }) =>
    reveal
      ? body.flatMap(({ cells: { [index]: cell } }) => (cell && typeof cell === 'string' ? reveal(cell) : []))
      : [],
  );
  function proven<Name extends keyof Habits>(name: Name): Habits[Name] {
    const [only, other] = new Set(proofs.map((proof) => proof[name]).filter(Boolean));
    return other ? undefined : only;
  }
  return { dateOrder: proven('dateOrder'), decimalMark: proven('decimalMark') };
}

export function readRows(table: Table, formats: Readonly<Record<string, Format>>, stated: Conventions): Row[] {
  const sources = table.columns.flatMap(({ field }, index) => {
    const format = field && formats[field];
    return format ? { index, field, format } : [];
  });
  const found = habitsOf(table, sources);
  const conventions: Conventions = {
    currency: stated.currency,
    dateOrder: stated.dateOrder ?? found.dateOrder,
    decimalMark: stated.decimalMark ?? found.decimalMark,
  };

  return table.body.map(({ number, cells }) => {
    const values: Record<string, unknown> = {};
    const issues: Issue[] = [];
    const doubts: Issue[] = [];
    // A separator in a value that is not quoted has moved every cell after it.
    if (cells.slice(table.columns.length).some((cell) => textOf(cell).trim())) {
      issues.push({ field: '', code: 'row.tooManyCells' });
    }
    for (const { index, field, format } of sources) {
      const cell = cells[index];
      const text = tidyText(textOf(cell));
      if (text === '') continue;
      const value = text.includes('\0') ? unstorable : format.read(typeof cell === 'object' ? cell : text, conventions);
      const doubt = damage.test(text) ? new Unreadable('cell.damaged', { value: text }) : format.doubt?.(text);
      if (value instanceof Unreadable) issues.push({ field, ...(doubt ?? value) });
      else {
        values[field] = value;
        if (doubt) doubts.push({ field, ...doubt });
      }
    }
    return { number, values, issues, doubts };
  });
}
