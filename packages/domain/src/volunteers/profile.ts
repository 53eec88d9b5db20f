import type { Id, LocalDate, Versioned } from '../kernel/index.ts';

/** What a volunteer tells coordinators. Their languages are part of their person. */
export interface Profile extends Versioned {
  readonly personId: Id;
  readonly skills: string | null;
  readonly preferences: string | null;
  /** Rotas with these tags are highlighted. They restrict nothing. */
  readonly tags: readonly string[];
}

export const blankProfile = (personId: Id): Profile => ({
  personId,
  skills: null,
  preferences: null,
  tags: [],
  version: 0,
});

/** One line of the history that a volunteer writes for themselves. */
export interface Experience {
  readonly id: Id;
  readonly personId: Id;
  readonly heldOn: LocalDate;
  readonly event: string;
  readonly description: string | null;
}
