import type { MessageParams } from '@guildhall/domain/kernel';
import type { Language } from '../../index.ts';

/**
 * Text, or what a workbook holds as a number: `{ decimal: '12.50' }`, with the `unit` that its format shows beside it,
 * such as `£`. A workbook's dates come as ISO text.
 */
export type Cell = string | { readonly decimal: string; readonly unit?: string };

export const dateOrders = ['dayFirst', 'monthFirst'] as const;
export const decimalMarks = ['point', 'comma'] as const;

/** How a file writes what can be written in two ways. */
export interface Habits {
  readonly dateOrder?: (typeof dateOrders)[number] | undefined;
  readonly decimalMark?: (typeof decimalMarks)[number] | undefined;
}

/** Gives a message of the site. Headings and choices are recognised in every language that it has. */
export type Translate = (language: Language, key: string) => string;

/** What a heading says about the cells below it. */
export interface Remarks extends Pick<Habits, 'dateOrder'> {
  /** A currency's code, sign or name. */
  readonly unit?: string;
  readonly inSmallestUnit?: boolean;
}

export interface Conventions extends Habits, Remarks {
  readonly currency: string;
}

/** Why a cell gives no value. Not an error, since a file can have one on every row and a stack is costly. */
export class Unreadable {
  readonly code: string;
  readonly params: MessageParams;

  constructor(code: string, params: MessageParams = {}) {
    this.code = code;
    this.params = params;
  }
}

/** How one type of value stands in a cell. What `write` gives, `read` understands with no option. */
export interface Format<Value = unknown> {
  read(cell: Cell, conventions: Conventions): Value | Unreadable;
  write(value: Value, language: Language): Cell;
  /** Why text that can be read is probably not what was meant. */
  doubt?(text: string): Unreadable | undefined;
  /** The habit that a reader may have to state, where no cell proves it. */
  readonly habit?: keyof Habits;
  /** What the cell proves about the habits of its file. */
  reveal?(text: string): Habits;
  /** Whether the text is some program's way of writing nothing. */
  isBlank?(text: string): boolean;
  /** The message that lists the words which may stand in a heading and leave its meaning as it is. */
  readonly remarks?: string;
  /** What a word in the heading says about the cells, if the format knows it. */
  understand?(word: string): Remarks | undefined;
  /** Whether a cell may list several values. */
  readonly isListed?: boolean;
  /** Makes one value of those in two columns. Without it, the second is left out. */
  join?(first: Value, second: Value): Value;
}

export type Formats = Readonly<Record<string, Format>>;

export const textOf = (cell: Cell | undefined = ''): string => (typeof cell === 'string' ? cell : cell.decimal);
