import type { Id, Phrase } from '@guildhall/domain/kernel';
import type { Label } from './conditions.ts';
import type { ActorId } from './ports.ts';
import type { Repository } from './repository.ts';

/** Two records of one person. The survivor takes over what the duplicate has. */
export interface Merge {
  readonly actorId: ActorId;
  readonly survivorId: Id;
  readonly duplicateId: Id;
  /** The names of the differences in which the duplicate's value is kept. */
  readonly taken?: readonly string[];
  /** Whether the duplicate's addresses, and so whoever reads their mail, may sign in as the survivor. */
  readonly keepsAddresses?: boolean;
}

/** A detail that both records have, and disagree in. */
export interface Difference {
  readonly name: string;
  readonly label: Label;
  readonly survivor: Label;
  readonly duplicate: Label;
}

export function differing(name: string, label: Label, survivor: unknown, duplicate: unknown): Difference[] {
  const disagree = survivor !== null && duplicate !== null && survivor !== duplicate;
  return disagree ? [{ name, label, survivor: String(survivor), duplicate: String(duplicate) }] : [];
}

/** What one domain does when two people are merged. Every domain that stores a person's id has one. */
export interface MergePart {
  /** What the Admin chooses between. */
  differences?(merge: Merge): Promise<readonly Difference[]>;
  /** What someone must settle first, such as two shifts at the same time. Any of them stops the merge. */
  conflicts?(merge: Merge): Promise<readonly Phrase[]>;
  /**
   * Runs in the merge's unit of work, with both people held. The duplicate is deleted afterwards, so what is left
   * with them meets the domain's ending for a deletion.
   */
  move(merge: Merge): Promise<void>;
}

/**
 * Gives the survivor the rows that have the duplicate in `field`. With `oncePer`, a row is dropped instead if the
 * survivor has one that agrees in those fields. An empty list means one row for each person. A double that
 * `stays` is left with the duplicate.
 */
export async function handOver<Entity>(
  { survivorId, duplicateId }: Merge,
  repository: Pick<Repository<Entity>, 'reassign'>,
  field: NoInfer<keyof Entity & string>,
  oncePer?: readonly NoInfer<keyof Entity & string>[],
  double: 'goes' | 'stays' = 'goes',
): Promise<void> {
  if (!repository.reassign) throw new TypeError(`A merge needs the repository with ${field} to have reassign`);
  await repository.reassign({ field, from: duplicateId, to: survivorId, oncePer, double });
}
