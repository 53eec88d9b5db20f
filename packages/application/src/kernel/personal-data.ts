import type { Id } from '@guildhall/domain/kernel';

export interface Erasure {
  readonly personId: Id;
  /** The person's name, addresses and phone, for `Repository.mask` to blank out of free text. */
  readonly terms: readonly string[];
}

/** The contract of every domain that stores a person's id extends this. The gate sees to that. */
export interface HoldsPersonalData {
  /** All that the domain holds about the person, as JSON. A reader other than them gets nothing that is theirs alone. */
  exportPersonalData(personId: Id, readerId?: Id): Promise<object>;
  /**
   * Removes what the person wrote or what describes them, and lets go of what they had pending. Ids may stay, since
   * they then lead to nobody. It runs in the erasure's unit of work, after the person has been deleted.
   */
  erasePersonalData(erasure: Erasure): Promise<void>;
}
