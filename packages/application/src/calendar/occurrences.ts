import {
  cancel,
  type Entry,
  expectCurrent,
  expectSound,
  move,
  type Occurrence,
  reinstate,
  unanswered,
} from '@guildhall/domain/calendar';
import { expectVersion, type Id, RuleViolation, secondsAfter } from '@guildhall/domain/kernel';
import { type CalendarService, newTiming } from '../contracts/calendar.ts';
import { systemTeamIds } from '../contracts/teams.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import { promote } from './answers.ts';
import type { Dependencies } from './dependencies.ts';
import { type Described, lockOccurrence, withEntries } from './reading.ts';
import { spanOf } from './spans.ts';
import { phraseOf, tell, tellInterested } from './telling.ts';

type UseCases = Pick<CalendarService, 'move' | 'cancel' | 'reinstate' | 'invite' | 'sendReminders'>;

const noticeSeconds: number = 24 * 60 * 60;

export function occurrenceUseCases(dependencies: Dependencies): UseCases {
  const { occurrences, answers, audit, people, teams, clock, newId, unitOfWork } = dependencies;

  const change = (
    actorId: ActorId,
    id: Id,
    what: 'moved' | 'cancelled' | 'reinstated',
    transition: (occurrence: Occurrence, entry: Entry) => Occurrence,
  ): Promise<Described> =>
    unitOfWork(async () => {
      const { entry, occurrence: before } = await lockOccurrence(dependencies, id);
      const after = await occurrences.update(transition(before, entry));
      const facts = { originalOn: after.originalOn, ...(what === 'moved' && { startsAt: after.startsAt }) };
      await audit.record({ actorId, action: `gathering.${what}`, subjectId: entry.id, facts });
      await tellInterested(dependencies, `gathering.notice.${what}`, entry, [after]);
      await promote(dependencies, entry, after, await answers.interestedIn([id]));
      return { ...after, entry };
    });

  return {
    cancel: (actorId, id) => change(actorId, id, 'cancelled', (each) => cancel(each, clock.now())),
    reinstate: (actorId, id) => change(actorId, id, 'reinstated', (each) => reinstate(each, clock.now())),

    move: (actorId, id, input) =>
      change(actorId, id, 'moved', (occurrence, { repeat, timeZone }) => {
        const { version, startsOn, startTime = null, endsOn = null, endTime = null } = parse(newTiming, input);
        const timing = { startsOn, startTime, endsOn, endTime };
        expectVersion(occurrence, version);
        if (repeat === 'never' && !occurrence.moved) throw new RuleViolation('gathering.notASeries');
        expectSound(timing);
        return move(occurrence, spanOf(timing, timeZone), clock.now());
      }),

    invite: (actorId, id) =>
      unitOfWork(async () => {
        const { entry, occurrence } = await lockOccurrence(dependencies, id);
        expectCurrent(occurrence, clock.now());
        if (entry.teamId) await teams.expectExisting([entry.teamId], 'teamId');
        const known = new Set((await answers.ofOccurrence(id)).map(({ personId }) => personId));
        const memberIds = await people.available(await teams.memberIds(entry.teamId ?? systemTeamIds.everyone));
        const asked = memberIds.filter((personId) => !known.has(personId) && personId !== actorId);
        await answers.insertMany(asked.map((personId) => unanswered({ id: newId(), occurrenceId: id, personId })));
        await tell(dependencies, asked, phraseOf('gathering.notice.invited', entry, occurrence), `/calendar/${id}`);
        const facts = { originalOn: occurrence.originalOn };
        await audit.record({ actorId, action: 'gathering.invited', subjectId: entry.id, facts });
        return asked.length;
      }),

    // Of two runs at once, one loses the race to mark the occurrences, starts again and finds nothing to do.
    sendReminders: () =>
      unitOfWork(async () => {
        const due = await occurrences.toRemind(clock.now(), secondsAfter(clock.now(), noticeSeconds));
        await occurrences.updateMany(due.map((each) => ({ ...each, reminded: true })));
        for (const each of await withEntries(dependencies, due)) {
          const coming = (await answers.interestedIn([each.id])).filter(
            ({ state }) => state === 'yes' || state === 'maybe',
          );
          const message = phraseOf('gathering.notice.reminder', each.entry, each);
          await tell(
            dependencies,
            coming.map(({ personId }) => personId),
            message,
            `/calendar/${each.id}`,
          );
        }
      }),
  };
}
