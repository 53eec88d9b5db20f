import type { MessageParams } from '@guildhall/domain/kernel';
import type { ReadingOptions } from '../../contracts/spreadsheets.ts';
import type { Language } from '../../kernel/index.ts';
import type { Cell } from '../ports.ts';

/** How a file writes what can be written in two ways. */
export type Habits = Pick<ReadingOptions, 'dateOrder' | 'decimalMark'>;

export interface Conventions extends Habits {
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
  /** What the cell proves about the habits of its file. */
  reveal?(text: string): Habits;
}

export const textOf = (cell: Cell | undefined = ''): string => (typeof cell === 'string' ? cell : cell.decimal);
