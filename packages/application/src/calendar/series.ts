import {
  coincide,
  daysAfter,
  daysBetween,
  type Entry,
  type Occurrence,
  retime,
  timingOn,
} from '@guildhall/domain/calendar';
import { type LocalDate, RuleViolation } from '@guildhall/domain/kernel';
import { localDateOf } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { spanOf } from './spans.ts';

const daysAhead = 732;

const spanOn = (entry: Entry, day: LocalDate) => spanOf(timingOn(entry, day), entry.timeZone);

export const todayFor = ({ clock }: Dependencies, timeZone: string): LocalDate => localDateOf(clock.now(), timeZone);

async function plannedDays(dependencies: Dependencies, entry: Entry, first: LocalDate): Promise<readonly LocalDate[]> {
  const { startsOn, repeat, timeZone } = entry;
  if (repeat === 'never') return [startsOn];
  const today = todayFor(dependencies, timeZone);
  return dependencies.daysOf(entry, first, daysAfter(today, Math.max(0, daysBetween(today, startsOn)) + daysAhead));
}

/** Adds the occurrences that the entry lacks, from that day on. */
export async function fillIn(dependencies: Dependencies, entry: Entry, first: LocalDate): Promise<void> {
  const { occurrences, newId } = dependencies;
  const known = new Set((await occurrences.ofEntry(entry.id)).map(({ originalOn }) => originalOn));
  const missing = (await plannedDays(dependencies, entry, first)).filter((day) => !known.has(day));
  const common = { entryId: entry.id, moved: false, cancelled: false, reminded: false, version: 1 };
  await occurrences.insertMany(
    missing.map((day) => ({ ...common, ...spanOn(entry, day), id: newId(), originalOn: day })),
  );
}

/** A dropped day stays only if someone has decided on it: it was moved, or cancelled after people had answered. */
async function dropDays({ answers, occurrences }: Dependencies, dropped: readonly Occurrence[]): Promise<void> {
  const interested = await answers.interestedIn(dropped.map(({ id }) => id));
  const isAnswered = ({ id }: Occurrence): boolean => interested.some(({ occurrenceId }) => occurrenceId === id);
  const inTheWay = dropped.find((each) => isAnswered(each) && !each.cancelled);
  if (inTheWay) throw new RuleViolation('gathering.answersInTheWay', { params: { day: inTheWay.startsOn } });
  await occurrences.purgeMany(dropped.filter((each) => !isAnswered(each)).map(({ id }) => id));
}

/**
 * The occurrence of an entry that does not repeat follows it to another day, with its answers. One that is over and
 * was answered is a record, so it stays, and the new day starts afresh.
 */
async function singleOf(
  { answers, clock }: Dependencies,
  before: Entry,
  entry: Entry,
  stored: readonly Occurrence[],
): Promise<Occurrence | undefined> {
  const on = (day: LocalDate): Occurrence | undefined => stored.find(({ originalOn }) => originalOn === day);
  const own = before.repeat === 'never' ? on(before.startsOn) : undefined;
  if (!own || own.moved || (on(entry.startsOn) ?? own) !== own) return undefined;
  return own.endsAt <= clock.now() && (await answers.ofOccurrence(own.id)).length > 0 ? undefined : own;
}

/** A mistyped date must not put an end to something that people are waiting for. Nobody would be told. */
async function expectStillToCome(
  { answers, clock }: Dependencies,
  before: readonly Occurrence[],
  retimed: readonly Occurrence[],
): Promise<void> {
  const now = clock.now();
  const ended = retimed.filter(
    ({ id, endsAt }) => endsAt <= now && before.some((each) => each.id === id && each.startsAt > now),
  );
  if ((await answers.interestedIn(ended.map(({ id }) => id))).length > 0) {
    throw new RuleViolation('gathering.inThePast', { field: 'startsOn' });
  }
}

/** Brings the occurrences into line with an edited entry, and gives those whose times have changed. */
export async function replan(dependencies: Dependencies, before: Entry, entry: Entry): Promise<readonly Occurrence[]> {
  const { occurrences, clock } = dependencies;
  const stored = await occurrences.ofEntry(entry.id);
  const today = todayFor(dependencies, entry.timeZone);
  const single = await singleOf(dependencies, before, entry, stored);
  const following = stored.filter((each) => each === single || (each.startsAt > clock.now() && !each.moved));
  const dayOf = (occurrence: Occurrence): LocalDate => (occurrence === single ? entry.startsOn : occurrence.originalOn);
  const planned = new Set(await plannedDays(dependencies, entry, daysAfter(today, -1)));
  const stays = (occurrence: Occurrence): boolean => occurrence === single || planned.has(occurrence.originalOn);

  await dropDays(
    dependencies,
    following.filter((each) => !stays(each)),
  );
  const retimed = await occurrences.updateMany(
    following.filter(stays).flatMap((each) => {
      const span = spanOn(entry, dayOf(each));
      return coincide(each, span) ? [] : { ...retime(each, span), originalOn: dayOf(each) };
    }),
  );
  await expectStillToCome(dependencies, following, retimed);
  await fillIn(dependencies, entry, today);
  return retimed;
}
