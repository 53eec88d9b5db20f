import { daysAfter } from '@guildhall/domain/calendar';
import { type CalendarService, occurrenceQuery } from '../contracts/calendar.ts';
import { coordinationEnded } from '../contracts/teams.ts';
import { allRows, byId, circlesOf, heedEndings, localDateOf, parse } from '../kernel/index.ts';
import { answerUseCases } from './answers.ts';
import type { Dependencies } from './dependencies.ts';
import { calendarEndings, withdrawLapsed, withdrawOutsider } from './endings.ts';
import { entryUseCases } from './entries.ts';
import { occurrenceUseCases } from './occurrences.ts';
import { withEntries } from './reading.ts';

export function createCalendarService(dependencies: Dependencies): CalendarService {
  const { entries, occurrences, answers, people, teams, clock, events, jobs } = dependencies;

  const service: CalendarService = {
    ...entryUseCases(dependencies),
    ...occurrenceUseCases(dependencies),
    ...answerUseCases(dependencies),
    withdrawLapsed: () => withdrawLapsed(dependencies),
    getEntry: (id) => entries.get(id),
    getEntriesByIds: (ids) => entries.getByIds(ids),

    async get(id) {
      const occurrence = await occurrences.get(id);
      return { ...occurrence, entry: await entries.get(occurrence.entryId) };
    },

    async list(input = {}, circles = {}) {
      const query = parse(occurrenceQuery, input);
      const { total, rows } = await occurrences.list({
        ...query,
        ...circles,
        endingAfter: query.from ? undefined : clock.now(),
      });
      return { total, rows: await withEntries(dependencies, rows) };
    },

    async feedOf(personId) {
      if ((await people.available([personId])).length === 0) return [];
      const today = localDateOf(clock.now(), 'UTC');
      const days = { from: daysAfter(today, -90), until: daysAfter(today, 366) };
      const circles = circlesOf(await teams.standingOf(personId));
      const found = await allRows((paging) => service.list({ ...days, ...paging }, circles));
      const own = await service.answersOf(
        personId,
        found.map(({ id }) => id),
      );
      const byOccurrence = new Map(own.map((answer) => [answer.occurrenceId, answer]));
      return found
        .map((each) => ({ ...each, answer: byOccurrence.get(each.id) }))
        .filter(({ answer }) => answer?.state !== 'no');
    },

    async exportPersonalData(personId) {
      const own = await answers.ofPerson(personId);
      const found = byId(
        await withEntries(dependencies, await occurrences.getByIds(own.map(({ occurrenceId }) => occurrenceId))),
      );
      const secretIds = await teams.secretsFrom(personId);
      return {
        answers: own.map(({ occurrenceId, state, guests, attended }) => {
          const { entry, startsAt } = found.get(occurrenceId) ?? {};
          return {
            title: secretIds.some((id) => id === entry?.teamId) ? null : entry?.title,
            startsAt,
            state,
            guests,
            attended,
          };
        }),
      };
    },

    async erasePersonalData({ personId, terms }) {
      for (const { id } of await answers.ofPerson(personId)) await answers.purge(id);
      await entries.mask(terms);
    },
  };

  heedEndings(events, calendarEndings, dependencies);
  events.subscribe(coordinationEnded, (ending) => withdrawOutsider(dependencies, ending));
  jobs.every('calendar-reminders', 15, service.sendReminders);
  jobs.every('calendar-lapsed', 15, service.withdrawLapsed);
  jobs.every('calendar-extend', 60, service.extendSeries);
  return service;
}
