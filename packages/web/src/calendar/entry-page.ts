import type { Entry, SeenCalendar } from '@guildhall/application/contracts/calendar';

/** An entry is shown by its next occurrence, or else by its last. */
export async function pageOf(seen: SeenCalendar, { id: entryId }: Entry): Promise<string> {
  const [next] = (await seen.list({ entryId, limit: 1 })).rows;
  const shown = next ?? (await seen.list({ entryId, limit: 1, from: '1900-01-01', order: 'desc' })).rows[0];
  return shown ? `/calendar/${shown.id}` : '/calendar';
}
