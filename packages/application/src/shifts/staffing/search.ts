import type { Id } from '@guildhall/domain/kernel';
import { lastDayOf } from '@guildhall/domain/shifts';
import {
  type Outlook,
  type ShiftEvent,
  type StaffingService,
  shiftQuery,
  shiftSearch,
} from '../../contracts/shifts.ts';
import { byCode, hourOf, localDateOf, parse, thenById } from '../../kernel/index.ts';
import { describeAll } from '../describe.ts';
import type { Staffing } from './dependencies.ts';
import type { ShiftFilters } from './ports.ts';
import { daysIn, select } from './selection.ts';

type UseCases = Pick<StaffingService, 'search' | 'list' | 'daysOf' | 'dayOf' | 'currentEvents' | 'rotasOfTeam'>;

const firstHours = { night: 0, morning: 6, afternoon: 12, evening: 18 } as const;
const never = '9999-01-01T00:00:00.000Z';

export function searchUseCases(dependencies: Staffing): UseCases {
  const { shiftEvents, rotas, timetable, volunteers, clock } = dependencies;

  async function takerOf({ takerId, own = 'leftOut' }: Outlook, timeZone: string): Promise<Partial<ShiftFilters>> {
    if (!takerId) return {};
    const credits = await volunteers.creditsOf([takerId]);
    const creditEnds = credits.map(({ expiresOn }) => (expiresOn ? hourOf(expiresOn, 24, timeZone) : never));
    return { takerId, own, creditEnds, creditIds: credits.map(({ qualificationId }) => qualificationId) };
  }

  const search: UseCases['search'] = async (eventId, input, outlook) => {
    const { rotaId, teamId, tag, day, timeOfDay, ...query } = parse(shiftSearch, input);
    const [event] = await shiftEvents.getByIds([eventId]);
    if (!event) return { total: 0, rows: [] };
    const { timeZone } = event;
    const selection = await select(
      dependencies,
      eventId,
      outlook,
      (rota) =>
        (rotaId ?? rota.id) === rota.id &&
        (teamId ?? rota.teamId) === rota.teamId &&
        (!tag || !!rota.tags?.includes(tag.toLowerCase())),
    );
    const first = timeOfDay && firstHours[timeOfDay];
    const days = first === undefined || day ? [] : await daysIn(dependencies, selection, timeZone);
    const [from, until] = first === undefined ? [0, 24] : [first, first + 6];
    const { total, rows } = await timetable.list({
      ...query,
      ...selection,
      ...(day && { from: hourOf(day, from, timeZone), until: hourOf(day, until, timeZone) }),
      ...(timeOfDay &&
        !day && { windows: days.flatMap((each) => [hourOf(each, from, timeZone), hourOf(each, until, timeZone)]) }),
      ...(await takerOf(outlook, timeZone)),
      endingAfter: outlook.endingAfter,
    });
    return { total, rows: await describeAll(dependencies, rows) };
  };

  async function currentEvents(): Promise<ShiftEvent[]> {
    const current = (await shiftEvents.all()).filter(
      (event) => lastDayOf(event) >= localDateOf(clock.now(), event.timeZone),
    );
    return current.sort(thenById(byCode(({ startsOn }) => startsOn)));
  }

  return {
    search,
    currentEvents,
    list: async (eventId, query = {}, except = []) => search(eventId, parse(shiftQuery, query), { except }),

    async daysOf(eventId, reach, rotaId) {
      const selection = await select(dependencies, eventId, reach, ({ id }) => (rotaId ?? id) === id);
      return daysIn(dependencies, selection, (await shiftEvents.get(eventId)).timeZone);
    },

    async dayOf(eventId, day, reach) {
      const { timeZone } = await shiftEvents.get(eventId);
      const period = { startsAt: hourOf(day, 0, timeZone), endsAt: hourOf(day, 24, timeZone) };
      return describeAll(dependencies, await timetable.overlapping(await select(dependencies, eventId, reach), period));
    },

    async rotasOfTeam(teamId: Id) {
      const own = await Promise.all((await currentEvents()).map(({ id }) => rotas.ofEvent(id)));
      return own.flat().filter((rota) => rota.teamId === teamId);
    },
  };
}
