import type { Id, Instant, Money } from '../kernel/index.ts';
import type { Group } from './structure.ts';
import type { Year } from './year.ts';

export const changeActions = [
  'budgetYear.created',
  'budgetYear.updated',
  'budgetYear.activated',
  'budgetYear.closed',
  'budgetYear.deleted',
  'budgetGroup.created',
  'budgetGroup.updated',
  'budgetGroup.deleted',
  'budgetCategory.created',
  'budgetCategory.updated',
  'budgetCategory.deleted',
  'budgetItem.created',
  'budgetItem.updated',
  'budgetItem.deleted',
] as const;

/** The amounts, codes and ids of a record: all of it but what people typed, which must stay erasable. */
export interface Figures {
  readonly state?: Year['state'];
  readonly currency?: string;
  readonly flow?: Group['flow'];
  readonly restricted?: boolean;
  readonly teamId?: Id | null;
  readonly planned?: Money;
  readonly actual?: Money;
}

/** One step of a year's history, which nothing can rewrite. */
export interface Change {
  readonly id: number;
  readonly yearId: Id;
  /** Set for a category and for its line items. It decides which coordinators may read the change. */
  readonly categoryId: Id | null;
  readonly subjectId: Id;
  readonly action: (typeof changeActions)[number];
  /** Empty for what has just been made. */
  readonly before: Figures;
  /** Empty for what has been deleted. */
  readonly after: Figures;
  readonly actorId: Id | null;
  readonly at: Instant;
}

export const figureNames = ['state', 'currency', 'flow', 'restricted', 'teamId', 'planned', 'actual'] as const;

export function figuresOf(record: Figures = {}): Figures {
  return Object.fromEntries(figureNames.filter((name) => name in record).map((name) => [name, record[name]]));
}
