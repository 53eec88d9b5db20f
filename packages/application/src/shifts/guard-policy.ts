import type { Actor } from '@guildhall/domain/kernel';
import type { GuardedShifts, SeenShifts, Shift, ShiftsService } from '../contracts/shifts.ts';
import { byId, ifKnown, knownReads } from '../kernel/index.ts';
import { shiftsPolicy } from './policy.ts';

export function guardShifts(shifts: ShiftsService): GuardedShifts {
  function seenBy(actor: Actor): SeenShifts {
    const sees = (owned: Pick<Shift, 'teamId'>): boolean => shiftsPolicy.see(actor, owned);
    return {
      ...knownReads<Shift, []>('shift', shifts, sees),
      getRota: async (id) => ifKnown('rota', id, await shifts.getRota(id), sees),
      getRotasByIds: async (ids) => (await shifts.getRotasByIds(ids)).filter(sees),
      listRotas: (eventId, query) => shifts.listRotas(eventId, query, actor.secretTeamIds),
      schedule: (eventId) => shifts.schedule(eventId, actor.secretTeamIds),
      list: (eventId, query) => shifts.list(eventId, query, actor.secretTeamIds),
      coverage: (eventId) => shifts.coverage(eventId, actor.secretTeamIds),
      getSignUp: async (id) =>
        ifKnown('sign-up', id, await shifts.getSignUp(id), (signUp) =>
          shiftsPolicy.seeSignUp(actor, signUp, signUp.shift),
        ),
      async signUpsFor(listed) {
        const shiftsById = byId(listed);
        const signUps = await shifts.signUpsFor(listed.map(({ id }) => id));
        return signUps.filter((each) => shiftsPolicy.seeSignUp(actor, each, shiftsById.get(each.shiftId) as Shift));
      },
      listSignUps: (query) => shifts.listSignUps(actor.id, query),
      upcoming: () => shifts.upcomingOf(actor.id),
    };
  }
  return { ...shifts, seenBy };
}
