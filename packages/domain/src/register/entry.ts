import type { Id, Instant, LocalDate, Versioned } from '../kernel/index.ts';
import type { contactAudiences, Value } from './field.ts';

/** A further way to reach someone, such as a second phone or a website. */
export interface Contact {
  readonly label: string;
  readonly value: string;
  readonly audience: (typeof contactAudiences)[number];
}

/** What every organisation keeps. The person and the board read it. */
export const particulars = ['memberNumber', 'joinedOn', 'street', 'postalCode', 'country'] as const;

/** A person's line in the register, under their id. Someone of whom nothing is recorded has none. */
export interface Entry extends Versioned {
  readonly id: Id;
  readonly memberNumber: string | null;
  readonly joinedOn: LocalDate | null;
  readonly street: string | null;
  readonly postalCode: string | null;
  readonly country: string | null;
  /** For staff, and hidden from the person. */
  readonly tags: readonly string[];
  readonly contacts: readonly Contact[];
  /** By the field's id. */
  readonly values: Readonly<Record<Id, Value>>;
}

/** It is hidden from its subject's pages, and belongs in their download. */
export interface Note {
  readonly id: Id;
  readonly personId: Id;
  readonly authorId: Id | null;
  readonly text: string;
  readonly createdAt: Instant;
}

export function blankEntry(id: Id): Entry {
  return {
    id,
    memberNumber: null,
    joinedOn: null,
    street: null,
    postalCode: null,
    country: null,
    tags: [],
    contacts: [],
    values: {},
    version: 0,
  };
}

/** A particular by its name, or a field's value by its id. */
export const valueIn = (entry: Entry, key: string): Value | null =>
  entry.values[key] ?? (key in entry ? entry[key as (typeof particulars)[number]] : null);

/** Blanks are filled from the duplicate, whose value also wins for the keys in `taken`. Lists are joined. */
export function mergeEntries(survivor: Entry, duplicate: Entry, taken: readonly string[]): Entry {
  function merged(key: string): [string, Value | null] {
    const [own, other] = [valueIn(survivor, key), valueIn(duplicate, key)];
    if (Array.isArray(own) && Array.isArray(other)) return [key, [...new Set([...own, ...other])]];
    return [key, (taken.includes(key) ? other : null) ?? own ?? other];
  }
  return {
    ...survivor,
    ...Object.fromEntries(particulars.map(merged)),
    tags: [...new Set([...survivor.tags, ...duplicate.tags])],
    contacts: [
      ...survivor.contacts,
      ...duplicate.contacts.filter(({ value }) => !survivor.contacts.some((own) => own.value === value)),
    ],
    values: Object.fromEntries(Object.keys({ ...survivor.values, ...duplicate.values }).map(merged)) as Entry['values'],
  };
}

/** The values that a merge did not keep, under the duplicate's id. Undefined if there are none. */
export function passedOver(survivor: Entry, duplicate: Entry, merged: Entry): Entry | undefined {
  const lost = (keys: readonly string[]): [string, Value][] =>
    keys.flatMap((key) => {
      const value = [valueIn(survivor, key), valueIn(duplicate, key)].find(
        (each) => each !== null && !Array.isArray(each) && each !== valueIn(merged, key),
      );
      return value === undefined || value === null ? [] : [[key, value]];
    });
  const [own, values] = [lost(particulars), lost(Object.keys(merged.values))];
  if (own.length + values.length === 0) return undefined;
  return { ...blankEntry(duplicate.id), ...Object.fromEntries(own), values: Object.fromEntries(values) };
}
