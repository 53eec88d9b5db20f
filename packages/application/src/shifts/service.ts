import { personDeactivated } from '../contracts/people.ts';
import type { ShiftsService } from '../contracts/shifts.ts';
import { releasePerson } from './cancellation.ts';
import type { Dependencies } from './dependencies.ts';
import { withShifts } from './describe.ts';
import { eventUseCases } from './events.ts';
import { feedUseCases, revokeFeed } from './feeds.ts';
import { planningUseCases } from './planning.ts';
import { sendReminders } from './reminders.ts';
import { rotaUseCases } from './rotas.ts';
import { scheduleUseCases } from './schedule.ts';
import { signUpUseCases } from './sign-ups.ts';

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

    exportPersonalData: async (personId) => ({
      calendarFeedIssuedAt: await service.feedIssuedAt(personId),
      signUps: (await withShifts(dependencies, await signUps.ofPerson(personId))).map(({ shift, ...signUp }) => ({
        ...signUp,
        event: shift.eventName,
        rota: shift.rotaName,
        shift: shift.title,
      })),
    }),

    // Their places and their feed went when they were deleted.
    async erasePersonalData({ personId, terms }) {
      const explained = (await signUps.ofPerson(personId)).filter(({ reason }) => reason !== null);
      await signUps.updateMany(explained.map((signUp) => ({ ...signUp, reason: null })));
      for (const repository of [shiftEvents, rotas, shifts, signUps]) await repository.mask(terms);
    },
  };

  jobs.every('shifts-remind', 5, service.sendReminders);
  events.subscribe(personDeactivated, async ({ actorId, personId }) => {
    await releasePerson(dependencies, actorId, personId);
    await revokeFeed(dependencies, actorId, personId);
  });

  return service;
}
