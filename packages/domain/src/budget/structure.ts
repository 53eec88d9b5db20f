import type { Id, Versioned } from '../kernel/index.ts';

// A year has groups, a group has categories, and a category has line items. None of them ever moves.

export const flows = ['expense', 'income'] as const;

export interface Group extends Versioned {
  readonly id: Id;
  readonly yearId: Id;
  readonly name: string;
  readonly flow: (typeof flows)[number];
  /** Known only to those who may read the whole budget. */
  readonly restricted: boolean;
}

export interface Category extends Versioned {
  readonly id: Id;
  readonly yearId: Id;
  readonly groupId: Id;
  readonly name: string;
  /** The department or sub-team whose coordinators keep it. */
  readonly teamId: Id | null;
  /** The kind of bill whose payments it counts, if it is for income. */
  readonly source?: string | null;
}

/** Money that counts as a category's actual, beside what is typed into its line items. */
export interface Booking {
  /** No two have the same, so nothing is counted twice. */
  readonly cause: string;
  readonly categoryId: Id;
  readonly amount: number;
}

/** In the smallest unit of the year's currency. */
export interface Amounts {
  readonly planned: number;
  readonly actual: number;
}

export interface Item extends Amounts, Versioned {
  readonly id: Id;
  readonly categoryId: Id;
  readonly name: string;
  readonly note: string | null;
}

/** Whether a coordinator of these teams may know of the category, and keep it. */
export function isKeptBy(teamIds: readonly Id[], group: Group, { teamId }: Category): boolean {
  return !group.restricted && teamId !== null && teamIds.includes(teamId);
}
