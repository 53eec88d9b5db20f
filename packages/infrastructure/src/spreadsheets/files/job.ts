import type { Sheet, SheetRow, Workbook } from '@guildhall/application/spreadsheets';
import type { Limits } from './refusals.ts';

/** A file to read, as plain data that can be sent to a thread. */
export interface Job {
  readonly file: Uint8Array;
  readonly limits: Limits;
  /** Absent for a workbook. */
  readonly csv?: { readonly delimiter: string; readonly encoding: string | undefined };
}

/** Takes each row as soon as it is read, with the position of its sheet. */
export type Emit = (sheet: number, row: SheetRow) => void;

/** A workbook but for its rows. */
export interface Outline extends Omit<Workbook, 'sheets'> {
  readonly sheets: readonly Omit<Sheet, 'rows'>[];
}
