import type { Id } from './entity.ts';
import type { Money } from './money.ts';
import type { Instant, LocalDate } from './time.ts';

/** A person goes by id and is named only when the phrase is read, so that erasing them leaves no name behind. */
export type PhraseValue =
  | string
  | number
  | Money
  | { readonly key: string }
  | { readonly person: Id }
  | { readonly date: LocalDate }
  | { readonly instant: Instant; readonly timeZone?: string };

/** Something to tell someone, not yet in any language. `key` names an ICU message. */
export interface Phrase {
  readonly key: string;
  readonly params?: Readonly<Record<string, PhraseValue>>;
}

export function peopleIn(phrases: readonly Phrase[]): Id[] {
  const values = phrases.flatMap(({ params = {} }) => Object.values(params));
  return values.flatMap((value) => (typeof value === 'object' && 'person' in value ? value.person : []));
}
