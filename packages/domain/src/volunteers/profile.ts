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

const both = (one: string | null, other: string | null): string | null =>
  [...new Set([one, other])].filter(Boolean).join('\n\n') || null;

/** Keeps all that either says. */
export const joinProfiles = (kept: Profile, other: Profile): Profile => ({
  ...kept,
  skills: both(kept.skills, other.skills),
  preferences: both(kept.preferences, other.preferences),
  tags: [...new Set([...kept.tags, ...other.tags])],
  version: kept.version + 1,
});

/** One line of the history that a volunteer writes for themselves. */
export interface Experience {
  readonly id: Id;
  readonly personId: Id;
  readonly heldOn: LocalDate;
  readonly event: string;
  readonly description: string | null;
}
