import type { Entry, Occurrence } from '@guildhall/domain/calendar';
import type { Id } from '@guildhall/domain/kernel';
import { byId } from '../kernel/index.ts';
import type { CalendarPorts } from './ports.ts';

export interface Described extends Occurrence {
  readonly entry: Entry;
}

export async function withEntries({ entries }: CalendarPorts, found: readonly Occurrence[]): Promise<Described[]> {
  const stored = byId(await entries.getByIds([...new Set(found.map(({ entryId }) => entryId))]));
  return found.flatMap((occurrence) => {
    const entry = stored.get(occurrence.entryId);
    return entry ? { ...occurrence, entry } : [];
  });
}

/** Whoever changes an entry's occurrences or answers holds the entry first, so the headcount stays true. */
export async function lockOccurrence(
  { entries, occurrences }: CalendarPorts,
  id: Id,
): Promise<{ readonly entry: Entry; readonly occurrence: Occurrence }> {
  const entry = await entries.lock((await occurrences.get(id)).entryId);
  return { entry, occurrence: await occurrences.get(id) };
}
