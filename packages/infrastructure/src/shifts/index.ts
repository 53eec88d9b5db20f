import { byCode } from '@guildhall/application/kernel';
import type { StaffingPorts } from '@guildhall/application/shifts';
import type { Adapters } from '../kernel/index.ts';
import { digest, generateSecret } from '../kernel/secrets.ts';
import { crewRepository } from './crew-repository.ts';
import { eventRepository, feedRepository, rotaRepository, shiftRepository } from './repository.ts';
import { signUpRepository } from './sign-up-repository.ts';
import { availabilityRepository, hoursEntryRepository, offerRepository } from './staffing-repository.ts';
import { timetableRepository } from './timetable-repository.ts';

export function shiftsPorts({ database, stores }: Adapters): StaffingPorts {
  return {
    // `getByIds` describes shifts. No lock is held for it, so a change that it misses could as well have come just after.
    shiftEvents: stores.cache(eventRepository(database), { evenInUnits: ['getByIds'] }),
    rotas: stores.cache(rotaRepository(database), {
      evenInUnits: ['getByIds'],
      indexes: { event: ({ eventId }) => eventId },
      answers: { ofEvent: (store, id) => store.where('event', id).toSorted(byCode((rota) => rota.id)) },
    }),
    shifts: shiftRepository(database),
    signUps: signUpRepository(database),
    timetable: timetableRepository(database),
    crews: crewRepository(database),
    availabilities: availabilityRepository(database),
    offers: offerRepository(database),
    hoursEntries: hoursEntryRepository(database),
    feeds: feedRepository(database),
    secrets: { generate: generateSecret, digest },
  };
}
