import type { Id } from '@guildhall/domain/kernel';
import type { Value } from '@guildhall/domain/register';

/** The people who have one value. Filters, searches and sorts then judge each distinct value once. */
export interface Group {
  readonly value: Value;
  /** The value as folded text. */
  readonly text: string;
  readonly personIds: readonly Id[];
}

export function peopleIn(groups: readonly Group[]): Id[] {
  const ids: Id[] = [];
  for (const { personIds } of groups) for (const id of personIds) ids.push(id);
  return ids;
}
