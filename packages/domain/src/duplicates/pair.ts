import type { Id } from '../kernel/index.ts';

export const verdicts = ['dismissed', 'requested'] as const;

/** What has been said of two records: that they are two people, or, by the owner of both addresses, that they are one. */
export interface Pair {
  readonly firstId: Id;
  readonly secondId: Id;
  readonly state: (typeof verdicts)[number];
}

/** The same whichever of the two comes first. */
export const pairOf = (a: Id, b: Id): Omit<Pair, 'state'> =>
  a < b ? { firstId: a, secondId: b } : { firstId: b, secondId: a };
