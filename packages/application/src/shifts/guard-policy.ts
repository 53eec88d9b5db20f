import type { Actor } from '@guildhall/domain/kernel';
import type { GuardedShifts, SeenShifts, Shift, StaffingService, TeamReach } from '../contracts/shifts.ts';
import { byId, ifKnown, knownReads } from '../kernel/index.ts';
import { shiftsPolicy } from './policy.ts';

export function guardShifts(shifts: StaffingService): GuardedShifts {
  function seenBy(actor: Actor): SeenShifts {
    const sees = (owned: Pick<Shift, 'teamId'>): boolean => shiftsPolicy.see(actor, owned);
    const manages = (owned: Pick<Shift, 'teamId'>): boolean => shiftsPolicy.manage(actor, owned);
    const [seen, managed] = [shiftsPolicy.seen(actor), shiftsPolicy.managed(actor)];
    const hoursReach = ({ personId }: { readonly personId?: string }): TeamReach =>
      personId === actor.id ? { except: actor.secretTeamIds } : managed;
    return {
      ...knownReads<Shift, []>('shift', shifts, sees),
      getRota: async (id) => ifKnown('rota', id, await shifts.getRota(id), sees),
      getRotasByIds: async (ids) => (await shifts.getRotasByIds(ids)).filter(sees),
      listRotas: (eventId, query) => shifts.listRotas(eventId, query, actor.secretTeamIds),
      rotasOfTeam: async (teamId) => (sees({ teamId }) ? shifts.rotasOfTeam(teamId) : []),
      search: (eventId, query, view) => shifts.search(eventId, query, { ...view, ...seen }),
      searchManaged: (eventId, query, view) => shifts.search(eventId, query, { ...view, ...managed }),
      daysOf: (eventId, rotaId) => shifts.daysOf(eventId, seen, rotaId),
      dayOf: (eventId, day) => shifts.dayOf(eventId, day, seen),
      overview: (eventId, mostGaps) => shifts.overview(eventId, mostGaps, seen),
      placesOf: async (personId) =>
        (await shifts.upcomingOf(personId)).filter(({ state, shift }) => state === 'confirmed' && sees(shift)),
      unqualified: (signUps) =>
        shifts.unqualified(signUps.filter(({ personId, shift }) => personId === actor.id || manages(shift))),
      candidates: async (shift, query) =>
        manages(shift) ? shifts.candidates(shift.id, query) : { total: 0, rows: [] },
      earlyEntries: (eventId) => shifts.earlyEntries(eventId, shiftsPolicy.manageAny(actor) ? seen : managed),
      getOffer: async (id) =>
        ifKnown('offer', id, await shifts.getOffer(id), (offer) => shiftsPolicy.seeOffer(actor, offer)),
      offersAwaiting: async (shift) => (manages(shift) ? shifts.offersAwaiting(shift.id) : []),
      offers: () => shifts.offersOf(actor.id),
      availability: (eventId) => shifts.availabilityOf(actor.id, eventId),
      getHoursEntry: async (id) =>
        ifKnown('hours', id, await shifts.getHoursEntry(id), (entry) => shiftsPolicy.seeHours(actor, entry)),
      hours: (query) => shifts.hours(query, hoursReach(query)),
      listHoursEntries: (query) => shifts.listHoursEntries(query, hoursReach(query)),
      getSignUp: async (id) =>
        ifKnown('sign-up', id, await shifts.getSignUp(id), (signUp) =>
          shiftsPolicy.seeSignUp(actor, signUp, signUp.shift),
        ),
      async signUpsFor(listed) {
        const shiftsById = byId(listed);
        const signUps = await shifts.signUpsFor(listed.map(({ id }) => id));
        return signUps.flatMap((each) => {
          const shift = shiftsById.get(each.shiftId) as Shift;
          if (each.personId === actor.id || manages(shift)) return each;
          return shiftsPolicy.seeSignUp(actor, each, shift)
            ? { ...each, checkedInAt: undefined, waiver: undefined }
            : [];
        });
      },
      listSignUps: (query) => shifts.listSignUps(actor.id, query),
      ownSignUps: () => shifts.liveSignUpsOf(actor.id),
      upcoming: () => shifts.upcomingOf(actor.id),
    };
  }
  return { ...shifts, seenBy };
}
