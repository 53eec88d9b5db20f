import type { Issue } from '@guildhall/domain/kernel';

export type Values = Readonly<Record<string, unknown>>;

export interface Row {
  readonly number: number;
  /** By field. A blank cell has none. */
  readonly values: Values;
  readonly issues: readonly Issue[];
  /** Issues with values that look spoiled. They do not count where that very value is stored already. */
  readonly doubts: readonly Issue[];
  /** What the reader should know, and does not keep the row out. */
  readonly notes: readonly Issue[];
}

/** Shared, since most of a file's rows have nothing to report and each list takes memory. */
export const none: readonly Issue[] = [];

export const withNote = (row: Row, note: Issue): Row => ({ ...row, notes: [...row.notes, note] });
