import { type Id, InvalidInput, secondsAfter } from '@guildhall/domain/kernel';
import { decideHours, enterHours, type HoursEntry } from '@guildhall/domain/shifts';
import type { z } from 'zod';
import { entryQuery, hoursQuery, newHours, ownHours, type StaffingService } from '../../contracts/shifts.ts';
import { type ActorId, parse } from '../../kernel/index.ts';
import { organisersOf } from '../news.ts';
import type { Staffing } from './dependencies.ts';

type UseCases = Pick<
  StaffingService,
  'hours' | 'getHoursEntry' | 'listHoursEntries' | `${'report' | 'add' | 'decide' | 'delete'}Hours`
>;

/** No zone is further ahead of UTC. */
const furthestAhead: number = 14 * 60 * 60;

export function hoursUseCases(dependencies: Staffing): UseCases {
  const { shiftEvents, hoursEntries, crews, audit, notifications, people, teams, clock, newId, unitOfWork } =
    dependencies;

  /** Puts it in the team's history, and tells whoever must decide or has waited for the decision. */
  async function report(
    actorId: ActorId,
    entry: HoursEntry,
    step: HoursEntry['state'] | 'deleted',
  ): Promise<HoursEntry> {
    const { id, personId, teamId, workedOn, minutes } = entry;
    await audit.record({
      actorId,
      action: `team.hours.${step}`,
      subjectId: teamId,
      facts: { personId, workedOn, minutes: String(minutes) },
    });
    const topic = `hoursEntry:${id}`;
    await notifications.resolve(topic);
    const message = { key: `hoursEntry.news.${step}`, params: { name: { person: personId }, day: { date: workedOn } } };
    const audience =
      step === 'pending'
        ? { recipientIds: await organisersOf(dependencies, entry, personId), path: '/shifts/hours/entries', topic }
        : { recipientIds: [personId], path: '/shifts/mine/hours' };
    await notifications.notify({ actorId, kind: 'shifts', message, ...audience });
    return entry;
  }

  async function enter(
    actorId: ActorId,
    personId: Id,
    input: z.output<typeof ownHours>,
    state: HoursEntry['state'],
  ): Promise<HoursEntry> {
    const { teamId, eventId = null, workedOn, hours, minutes = 0, reason } = input;
    await people.expectActive([personId], 'personId');
    await teams.expectExisting([teamId], 'teamId');
    if (eventId && (await shiftEvents.getByIds([eventId])).length === 0)
      throw new InvalidInput([{ field: 'eventId', code: 'event.unknown' }]);
    const fields = { id: newId(), personId, teamId, eventId, workedOn, minutes: hours * 60 + minutes, reason, state };
    const entry = enterHours(fields, clock.now(), secondsAfter(clock.now(), furthestAhead).slice(0, 10));
    return report(actorId, await hoursEntries.insert(entry), state);
  }

  return {
    hours: async (query, reach) => crews.hours({ ...parse(hoursQuery, query), ...reach }, clock.now()),
    getHoursEntry: (id) => hoursEntries.get(id),
    listHoursEntries: async (query, reach) => hoursEntries.list({ ...parse(entryQuery, query), ...reach }),
    reportHours: (personId, input) =>
      unitOfWork(async () => enter(personId, personId, parse(ownHours, input), 'pending')),
    addHours: (actorId, input) =>
      unitOfWork(async () => {
        const fields = parse(newHours, input);
        return enter(actorId, fields.personId, fields, 'approved');
      }),
    decideHours: (actorId, id, outcome) =>
      unitOfWork(async () =>
        report(actorId, await hoursEntries.update(decideHours(await hoursEntries.get(id), outcome)), outcome),
      ),
    deleteHours: (actorId, id) =>
      unitOfWork(async () => void (await report(actorId, await hoursEntries.purge(id), 'deleted'))),
  };
}
