import { availability, type Candidate, candidateQuery, type StaffingService } from '../../contracts/shifts.ts';
import { byId, hourOf, localDateOf, parse, slicePage } from '../../kernel/index.ts';
import { describe, withShifts } from '../describe.ts';
import { lackingAmong } from '../qualifications.ts';
import type { Staffing } from './dependencies.ts';
import { select } from './selection.ts';

type UseCases = Pick<
  StaffingService,
  'candidates' | 'earlyEntries' | 'bookedIds' | 'placesOfPeople' | 'availabilityOf' | 'setAvailability'
>;

/** Who could help, and who does. */
export function candidateUseCases(dependencies: Staffing): UseCases {
  const { shiftEvents, shifts, crews, availabilities, audit, people, teams, clock, unitOfWork } = dependencies;

  return {
    async candidates(shiftId, input = {}) {
      const query = parse(candidateQuery, input);
      const shift = await describe(dependencies, await shifts.get(shiftId));
      const free = await crews.candidates(shift, localDateOf(shift.startsAt, shift.timeZone));
      const ids = free.map(({ personId }) => personId);
      const [available, lacking] = [
        new Set(await people.available(ids)),
        await lackingAmong(dependencies, ids, [shift]),
      ];
      const isHidden = (await teams.hiddenIds()).includes(shift.teamId);
      const fit: Candidate[] = [];
      for (const each of free.filter(
        ({ personId }) => available.has(personId) && lacking(personId, shift).length === 0,
      )) {
        if (!isHidden || !(await teams.secretsFrom(each.personId, shift.teamId)).includes(shift.teamId)) fit.push(each);
      }
      return slicePage(fit, query);
    },

    async earlyEntries(eventId, reach) {
      const { startsOn, timeZone } = await shiftEvents.get(eventId);
      const found = await crews.confirmedBefore(
        await select(dependencies, eventId, reach),
        hourOf(startsOn, 0, timeZone),
      );
      const present = byId(await people.getByIds(found.map(({ personId }) => personId)));
      return found.flatMap(({ startsAt, ...entry }) =>
        present.has(entry.personId) ? { ...entry, firstDay: localDateOf(startsAt, timeZone) } : [],
      );
    },

    bookedIds: (reach) => crews.holdingPlaces(clock.now(), reach),
    placesOfPeople: async (personIds) => withShifts(dependencies, await crews.placesOf(personIds, clock.now())),
    availabilityOf: async (personId, eventId) => ({
      days: (await availabilities.find({ eventId, personId }))?.days ?? [],
    }),

    setAvailability: (personId, eventId, input) =>
      unitOfWork(async () => {
        const days = [...new Set(parse(availability, input).days)].sort();
        await shiftEvents.get(eventId);
        await people.expectActive([personId], 'personId');
        await availabilities.upsert({ eventId, personId, days });
        await audit.record({
          actorId: personId,
          action: 'person.availabilityChanged',
          subjectId: personId,
          facts: { eventId },
        });
        return { days };
      }),
  };
}
