import type { Id, Versioned } from '../kernel/index.ts';

/** What lets a person sign in. It shares the person's id; a person need not have one. */
export interface Account extends Versioned {
  readonly id: Id;
  /** Empty for someone who has only ever signed in through another site. */
  readonly passwordHash: string;
}

export const minimumPasswordLength = 10;
