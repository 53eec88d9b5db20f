import type { Id } from '@guildhall/domain/kernel';
import { cover, gapsIn, hasEnded } from '@guildhall/domain/shifts';
import { type Shift, type ShiftsService, shiftQuery } from '../contracts/shifts.ts';
import { byCode, byId, byText, localDateOf, pageFrom, parse, thenById } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { describe, describeAll } from './describe.ts';
import { rotasOf } from './rotas.ts';

type ScheduleUseCases = Pick<ShiftsService, 'get' | 'getByIds' | 'schedule' | 'list' | 'coverage'>;

const byStart = byCode<Shift>(({ startsAt }) => startsAt);
const dayOf = ({ startsAt, timeZone }: Shift): string => localDateOf(startsAt, timeZone);

export function scheduleUseCases(dependencies: Dependencies): ScheduleUseCases {
  const { shifts, teams, clock } = dependencies;

  async function schedule(eventId: Id, except?: readonly Id[]): Promise<Shift[]> {
    const rotas = await rotasOf(dependencies, eventId, except);
    const liveTeams = byId(await teams.getByIds(rotas.map(({ teamId }) => teamId)));
    const all = await describeAll(dependencies, await shifts.ofRotas(rotas.map(({ id }) => id)));
    return all.filter((shift) => liveTeams.has(shift.teamId) || hasEnded(shift, clock.now())).sort(thenById(byStart));
  }

  return {
    schedule,
    get: async (id) => describe(dependencies, await shifts.get(id)),
    getByIds: async (ids) => describeAll(dependencies, await shifts.getByIds(ids)),

    async list(eventId, input = {}, except = []) {
      const query = parse(shiftQuery, input);
      return pageFrom(await schedule(eventId, except), query, {
        filters: { rotaId: (shift, id) => shift.rotaId === id, day: (shift, day) => dayOf(shift) === day },
        text: ({ title, rotaName }) => `${title} ${rotaName}`,
        sorts: { startsAt: byStart, title: byText(({ title }) => title, query.language) },
      });
    },

    async coverage(eventId, except) {
      const all = await schedule(eventId, except);
      const gaps = gapsIn(all, clock.now());
      const dated = all.map((shift) => ({ ...shift, day: dayOf(shift) }));
      const days = [...new Set(dated.map(({ day }) => day))];
      // A map keeps the order in which its keys first came, so rotas follow their most urgent gap.
      const names = new Map([...gaps, ...all].map(({ rotaId, rotaName }) => [rotaId, rotaName]));
      const rotas = [...names].map(([id, name]) => {
        const own = dated.filter(({ rotaId }) => rotaId === id);
        const cells = days.map((day) => {
          const onDay = own.filter((shift) => shift.day === day);
          return { day, shifts: onDay.length, ...cover(onDay) };
        });
        return { id, name, cells };
      });
      return { days, rotas, gaps };
    },
  };
}
