import type { Id } from '@guildhall/domain/kernel';
import { fold } from '../lists/search.ts';
import { Unreadable } from './formats/format.ts';
import { tidyLine } from './formats/text.ts';

/** A cell that names another record, and the record that its field refers to now. */
export interface Mention {
  readonly text: unknown;
  readonly currentId: Id | null | undefined;
}

export type Find = (mention: Mention) => Id | Unreadable | undefined;

export const nameKey = (name: string): string => fold(tidyLine(name));

/** Finds records by any of their names. The one that is referred to already wins over its namesakes. */
export function finder(names: readonly (readonly [name: string, id: Id])[], unknownCode: string): Find {
  const idsByName = new Map<string, Set<Id>>();
  for (const [name, id] of names) idsByName.set(nameKey(name), (idsByName.get(nameKey(name)) ?? new Set()).add(id));
  return ({ text, currentId }) => {
    if (typeof text !== 'string') return undefined;
    const ids = idsByName.get(nameKey(text));
    if (!ids) return new Unreadable(unknownCode, { value: text });
    if (currentId && ids.has(currentId)) return currentId;
    return ids.size === 1 ? [...ids][0] : new Unreadable('cell.severalMatches', { value: text });
  };
}
