import type { Id } from '../kernel/index.ts';
import { pairOf } from './pair.ts';

/** From the strongest to the weakest. */
export const reasons = ['requested', 'address', 'name'] as const;

/** The postcode is folded. */
export interface Traits {
  readonly id: Id;
  readonly birthday: string | null;
  readonly postalCode: string | null;
}

export interface Likeness {
  readonly firstId: Id;
  readonly secondId: Id;
  readonly reason: (typeof reasons)[number];
}

/** Each person is held against this many of their namesakes, or a common name would make the work quadratic. */
const neighbours = 8;

const agree = (a: string | null, b: string | null): boolean => a === null || b === null || a === b;

/** Sorting puts those who agree in both details side by side. */
function* nearPairs(group: readonly Traits[]): Generator<readonly [Traits, Traits]> {
  const place = ({ birthday, postalCode, id }: Traits): string => `${birthday} ${postalCode} ${id}`;
  const sorted = group.toSorted((a, b) => (place(a) < place(b) ? -1 : 1));
  for (const [index, person] of sorted.entries())
    for (const other of sorted.slice(index + 1, index + 1 + neighbours)) yield [person, other];
}

/** Pairs that share a mailbox, then those that share a name and contradict each other in nothing. A pair may be both. */
export function* likenesses(
  groups: Readonly<Record<'address' | 'name', readonly (readonly Traits[])[]>>,
): Generator<Likeness> {
  for (const group of groups.address) {
    for (const [a, b] of nearPairs(group)) yield { ...pairOf(a.id, b.id), reason: 'address' };
  }
  for (const group of groups.name) {
    for (const [a, b] of nearPairs(group))
      if (agree(a.birthday, b.birthday) && agree(a.postalCode, b.postalCode))
        yield { ...pairOf(a.id, b.id), reason: 'name' };
  }
}
