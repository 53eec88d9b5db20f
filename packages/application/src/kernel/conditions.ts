import type { Actor, Id, Phrase } from '@guildhall/domain/kernel';

/** A message, or text that someone typed, such as a team's name. */
export type Label = Phrase | string;

/** Some people, or everyone but them. */
export type Selection = { readonly only: readonly Id[] } | { readonly except: readonly Id[] };

/** One way to pick people out, for a filter or a saved segment. */
export interface Condition {
  /** Unique on the site, and lasting, since segments are saved under it. */
  readonly name: string;
  readonly label: Label;
  /** Any other value is refused before `select` is asked. Without choices, the reader types the value. */
  readonly choices?: readonly { readonly value: string; readonly label: Label }[];
  /** Asked on each page of a filtered list, so it reads ids and no more. */
  select(value: string): Promise<Selection>;
}

/** The conditions, and the choices, that one reader may use. A domain gives them in its `conditions-policy.ts`. */
export type Conditions = (reader: Actor) => Promise<readonly Condition[]>;
