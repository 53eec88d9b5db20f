import type { Actor, Id } from '@guildhall/domain/kernel';
import type { CalendarService, Entry, GuardedCalendar, Occurrence, SeenCalendar } from '../contracts/calendar.ts';
import { circlesOf, ifKnown } from '../kernel/index.ts';
import { calendarPolicy } from './policy.ts';

export function guardCalendar(calendar: CalendarService): GuardedCalendar {
  function seenBy(actor: Actor): SeenCalendar {
    const sees = ({ teamId }: Entry): boolean => calendarPolicy.see(actor, teamId);
    const get = async (id: Id): Promise<Occurrence> =>
      ifKnown('occurrence', id, await calendar.get(id), ({ entry }) => sees(entry));
    return {
      get,
      getEntry: async (id) => ifKnown('calendar entry', id, await calendar.getEntry(id), sees),
      getEntriesByIds: async (ids) => (await calendar.getEntriesByIds(ids)).filter(sees),
      list: (query) => calendar.list(query, calendarPolicy.seen(actor)),
      listOwn: (query) => calendar.list(query, circlesOf(actor)),
      ownAnswers: (ids) => calendar.answersOf(actor.id, ids),
      headcount: async (id) => calendar.headcount((await get(id)).id),
      // All may know who is coming. Who waits, declined or stayed away is for its organisers.
      async listAnswers(id, query) {
        if (calendarPolicy.manage(actor, (await get(id)).entry.teamId)) return calendar.listAnswers(id, query);
        if ((query?.state ?? 'yes') !== 'yes') return { total: 0, rows: [] };
        const { total, rows } = await calendar.listAnswers(id, { ...query, state: 'yes' });
        return { total, rows: rows.map((each) => ({ ...each, attended: null })) };
      },
    };
  }
  return { ...calendar, seenBy };
}
