import {
  type Answer,
  type Entry,
  expectCurrent,
  type Occurrence,
  placesTaken,
  promoted,
  respond,
  unanswered,
} from '@guildhall/domain/calendar';
import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { answerQuery, type CalendarService, newAnswer, presence } from '../contracts/calendar.ts';
import { type Circles, isWithin, localDateOf, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { lockOccurrence, withEntries } from './reading.ts';
import { phraseOf } from './telling.ts';

type UseCases = Pick<CalendarService, 'answer' | 'answersOf' | 'listAnswers' | 'headcount' | 'recordAttendance'>;

/** Gives free places to those who wait, and tells them. */
export async function promote(
  { answers, notifications, clock }: Dependencies,
  entry: Entry,
  occurrence: Occurrence,
  all: readonly Answer[],
): Promise<void> {
  const placed = occurrence.cancelled || occurrence.endsAt <= clock.now() ? [] : promoted(all, entry.capacity);
  if (placed.length === 0) return;
  await answers.updateMany(placed);
  await notifications.notify({
    actorId: null,
    recipientIds: placed.map(({ personId }) => personId),
    kind: 'calendar',
    message: phraseOf('gathering.notice.placed', entry, occurrence),
    path: `/calendar/${occurrence.id}`,
  });
}

export async function dropAnswer(dependencies: Dependencies, { id, occurrenceId }: Answer): Promise<void> {
  const { answers } = dependencies;
  const { entry, occurrence } = await lockOccurrence(dependencies, occurrenceId);
  await answers.purge(id);
  await promote(dependencies, entry, occurrence, await answers.interestedIn([occurrenceId]));
}

/** Drops a person's answers for what is not over, but for the entries within `kept`. */
export async function withdraw(dependencies: Dependencies, personId: Id, kept?: Circles): Promise<void> {
  const { answers, occurrences, clock } = dependencies;
  const own = await answers.ofPerson(personId);
  const found = await withEntries(
    dependencies,
    await occurrences.getByIds(own.map(({ occurrenceId }) => occurrenceId)),
  );
  const lost = found.filter(({ endsAt, entry }) => endsAt > clock.now() && !(kept && isWithin(kept, entry.teamId)));
  for (const answer of own)
    if (lost.some(({ id }) => id === answer.occurrenceId)) await dropAnswer(dependencies, answer);
}

export function answerUseCases(dependencies: Dependencies): UseCases {
  const { answers, audit, people, clock, newId, unitOfWork } = dependencies;

  const answerOf = async (personId: Id, occurrenceId: Id): Promise<Answer | undefined> =>
    (await answers.ofPersonAt(personId, [occurrenceId]))[0];

  return {
    answersOf: async (personId, ids) => (ids.length > 0 ? answers.ofPersonAt(personId, ids) : []),
    listAnswers: async (id, query = {}) => answers.list({ ...parse(answerQuery, query), occurrenceId: id }),

    async headcount(id) {
      const all = await answers.interestedIn([id]);
      const count = (wanted: Answer['state']): number => all.filter(({ state }) => state === wanted).length;
      return { taken: placesTaken(all), waiting: count('waiting'), maybe: count('maybe') };
    },

    answer: (personId, id, input) =>
      unitOfWork(async () => {
        const { reply, guests = 0 } = parse(newAnswer, input);
        const { entry, occurrence } = await lockOccurrence(dependencies, id);
        expectCurrent(occurrence, clock.now());
        await people.expectAvailable([personId], 'personId');
        const before = (await answerOf(personId, id)) ?? unanswered({ id: newId(), occurrenceId: id, personId });
        const others = (await answers.interestedIn([id])).filter((each) => each.personId !== personId);
        const own = await answers.upsert(respond(before, { reply, guests }, others, entry));
        await promote(dependencies, entry, occurrence, [...others, own]);
        const facts = { originalOn: occurrence.originalOn, state: own.state };
        await audit.record({ actorId: personId, action: 'gathering.answered', subjectId: entry.id, facts });
        return own;
      }),

    recordAttendance: (actorId, id, input) =>
      unitOfWork(async () => {
        const { personId, attended } = parse(presence, input);
        const { entry, occurrence } = await lockOccurrence(dependencies, id);
        if (occurrence.cancelled) throw new RuleViolation('gathering.isCancelled');
        if (localDateOf(clock.now(), entry.timeZone) < occurrence.startsOn) throw new RuleViolation('gathering.notYet');
        const known = await answerOf(personId, id);
        if (!known) await people.expectActive([personId], 'personId');
        const facts = { originalOn: occurrence.originalOn, personId };
        await audit.record({
          actorId,
          action: attended ? 'gathering.attended' : 'gathering.missed',
          subjectId: entry.id,
          facts,
        });
        return answers.upsert({ ...(known ?? unanswered({ id: newId(), occurrenceId: id, personId })), attended });
      }),
  };
}
