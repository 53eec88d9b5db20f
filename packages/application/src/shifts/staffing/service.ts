import { RuleViolation } from '@guildhall/domain/kernel';
import type { StaffingService } from '../../contracts/shifts.ts';
import { qualificationDeleting } from '../../contracts/volunteers.ts';
import { createShiftsService } from '../service.ts';
import { candidateUseCases } from './candidates.ts';
import { copyingUseCases } from './copying.ts';
import { crewUseCases } from './crew.ts';
import type { Staffing } from './dependencies.ts';
import { hoursUseCases } from './hours.ts';
import { offerUseCases } from './offers.ts';
import { overviewOf } from './overview.ts';
import { searchUseCases } from './search.ts';

export function createStaffingService(dependencies: Staffing): StaffingService {
  const { rotas, timetable, availabilities, offers, hoursEntries, events, jobs } = dependencies;
  const core = createShiftsService(dependencies);

  const service: StaffingService = {
    ...core,
    ...searchUseCases(dependencies),
    ...copyingUseCases(dependencies, core),
    ...crewUseCases(dependencies),
    ...candidateUseCases(dependencies),
    ...offerUseCases(dependencies),
    ...hoursUseCases(dependencies),
    overview: overviewOf(dependencies),

    exportPersonalData: async (personId) => ({
      ...(await core.exportPersonalData(personId)),
      availability: await availabilities.ofPerson(personId),
      offers: await offers.ofPerson(personId),
      hours: await hoursEntries.ofPerson(personId),
    }),

    // Their hours stay in their teams' totals.
    async erasePersonalData(erasure) {
      await core.erasePersonalData(erasure);
      for (const each of await availabilities.ofPerson(erasure.personId)) await availabilities.purge(each);
      await hoursEntries.updateMany(
        (await hoursEntries.ofPerson(erasure.personId)).map((entry) => ({ ...entry, reason: '[…]' })),
      );
      await hoursEntries.mask(erasure.terms);
    },
  };

  jobs.every('shifts-expire-offers', 5, service.expireOffers);
  events.subscribe(qualificationDeleting, async ({ qualificationId }) => {
    const ofRota = (await rotas.all()).some(({ qualificationIds }) => qualificationIds?.includes(qualificationId));
    if (ofRota || (await timetable.anyRequires(qualificationId))) throw new RuleViolation('shift.qualificationInUse');
  });
  return service;
}
