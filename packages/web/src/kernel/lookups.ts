import type { Actor, Instant } from '@guildhall/domain/kernel';
import type { Reader } from './language/reader.ts';
import type { ListItem } from './pages/components.ts';

// How a domain lets others find and name its records without importing it.

export interface Candidate {
  readonly id: string;
  readonly text: string;
  /** Tells apart two with the same name. */
  readonly note?: string;
}

/** A search box over too many records for a select. */
export interface Picker {
  /** The best few matches. */
  search(reader: Reader & { readonly actor: Actor }, text: string): Promise<readonly Candidate[]>;
  find(reader: Reader & { readonly actor: Actor }, id: string): Promise<Candidate | undefined>;
}

/** A domain's part in the site's one search box. */
export interface Finder {
  readonly order: number;
  readonly label: string;
  /** A page that takes `search`, and lists every match. */
  readonly list?: string;
  /** The first `limit` matches that the reader may see. */
  find(
    reader: Reader & { readonly actor: Actor; readonly now: Instant },
    search: string,
    limit: number,
  ): Promise<readonly ListItem[]>;
}

export interface Reference {
  readonly id: string;
  readonly text: string;
  readonly href?: string;
}

export interface Subject {
  /** Names those of the ids that are this domain's and that the actor may know of. */
  names(actor: Actor, ids: readonly string[], reader: Reader): Promise<readonly Reference[]>;
  /** For fields whose stored values are not fit to read. */
  readonly formats?: Readonly<Record<string, (reader: Reader, value: never) => string>>;
}
