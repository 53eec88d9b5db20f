import { restrictionLifted } from '../contracts/people.ts';
import type { ShiftsService } from '../contracts/shifts.ts';
import { coordinationEnded, teamHidden } from '../contracts/teams.ts';
import { peopleQualified } from '../contracts/volunteers.ts';
import { byId, heedEndings } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { shiftsEndings } from './endings.ts';
import { eventUseCases } from './events.ts';
import { feedUseCases } from './feeds.ts';
import { knownTo, releaseOutsider, releaseOutsiders } from './outsiders.ts';
import { planningUseCases } from './planning.ts';
import { sendReminders } from './reminders.ts';
import { rotaIdsOfTeam, rotaUseCases } from './rotas.ts';
import { scheduleUseCases } from './schedule.ts';
import { signUpUseCases } from './sign-ups.ts';
import { resumeWaiting } from './waiting-list.ts';

/** Events, rotas, shifts and sign-ups, over the fewest ports. `createStaffingService` builds on it. */
export function createShiftsService(dependencies: Dependencies): ShiftsService {
  const { shiftEvents, rotas, shifts, signUps, events, jobs } = dependencies;

  const service: ShiftsService = {
    ...eventUseCases(dependencies),
    ...rotaUseCases(dependencies),
    ...scheduleUseCases(dependencies),
    ...planningUseCases(dependencies),
    ...signUpUseCases(dependencies),
    ...feedUseCases(dependencies),
    sendReminders: () => sendReminders(dependencies),

    async exportPersonalData(personId) {
      const own = await signUps.ofPerson(personId);
      const known = byId(await knownTo(dependencies, personId, own));
      return {
        calendarFeedIssuedAt: await service.feedIssuedAt(personId),
        signUps: own.map((signUp) => {
          const shift = known.get(signUp.id)?.shift;
          return {
            ...signUp,
            event: shift?.eventName ?? null,
            rota: shift?.rotaName ?? null,
            shift: shift?.title ?? null,
          };
        }),
      };
    },

    // Their places and their feed went when they were deleted.
    async erasePersonalData({ personId, terms }) {
      const explained = (await signUps.ofPerson(personId)).filter(({ reason, waiver }) => reason !== null || waiver);
      await signUps.updateMany(
        explained.map((signUp) => ({ ...signUp, reason: null, waiver: signUp.waiver && '[…]' })),
      );
      for (const repository of [shiftEvents, rotas, shifts, signUps]) await repository.mask(terms);
    },
  };

  jobs.every('shifts-remind', 5, service.sendReminders);
  heedEndings(events, shiftsEndings, dependencies);
  events.subscribe(coordinationEnded, (ending) => releaseOutsider(dependencies, ending));
  events.subscribe(teamHidden, async ({ actorId, teamId }) =>
    releaseOutsiders(dependencies, actorId, teamId, await rotaIdsOfTeam(dependencies, teamId)),
  );
  events.subscribe(restrictionLifted, ({ personId }) => resumeWaiting(dependencies, personId));
  events.subscribe(peopleQualified, async ({ personIds }) => {
    for (const personId of personIds) await resumeWaiting(dependencies, personId);
  });

  return service;
}
