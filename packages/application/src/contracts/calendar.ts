import { answerStates, repeats, replies } from '@guildhall/domain/calendar';
import { type Id, weekdays } from '@guildhall/domain/kernel';
import { z } from 'zod';
import {
  type ActorId,
  type Circles,
  field,
  type Guarded,
  type HoldsPersonalData,
  isTimeZone,
  listQuery,
  type Page,
} from '../kernel/index.ts';

const day = field.localDate.refine((date) => date < '2200', 'validation.date');
const timeOfDay = z.string().refine((time) => /^([01]\d|2[0-3]):[0-5]\d$/.test(time), 'gathering.badTime');

const timing = z.strictObject({
  startsOn: day,
  startTime: timeOfDay.nullable().describe('As `19:30`. With no times, it takes whole days.'),
  endsOn: day.nullable().describe('By default, the day on which it starts.'),
  endTime: timeOfDay.nullable(),
});

const entryFields = z.strictObject({
  title: field.line(200).min(1),
  description: field.text(10_000).nullable().describe('Markdown.'),
  location: field.line(200).nullable(),
  ...timing.shape,
  timeZone: field.line(64).refine(isTimeZone, 'gathering.badTimeZone').describe("By default, the organisation's."),
  repeat: z.enum(repeats).describe('The monthly ones follow `startsOn`: its date, its nth weekday, or the last such.'),
  interval: z.int().min(1).max(52).describe('Every so many days, weeks, months or years.'),
  alsoEvery: z
    .array(z.enum(weekdays))
    .max(7)
    .readonly()
    .describe('For a weekly series: its days besides that of `startsOn`. Weeks start on Monday.'),
  lastOn: day.nullable().describe('Without it, the series goes on.'),
  capacity: z.int().min(1).max(100_000).nullable().describe('Places at each occurrence, guests included.'),
  guestsEach: z.int().min(0).max(20),
});
const teamId = field.id.nullable().describe('Null is for everyone. It cannot be changed.');

export const newEntry = entryFields.extend({ teamId }).partial().required({ title: true, startsOn: true });
export const entryChanges = field.changesTo(entryFields);
export const calendarEntry = z.object({ id: field.id, teamId, ...entryFields.shape, version: field.version });
export type Entry = z.output<typeof calendarEntry>;

export const newTiming = timing
  .partial()
  .required({ startsOn: true })
  .extend({ version: z.int().min(0).optional() });

export const occurrence = z.object({
  id: field.id,
  entry: calendarEntry,
  originalOn: field.localDate.describe('The day that its series gave it.'),
  allDay: z.boolean(),
  startsOn: field.localDate,
  endsOn: field.localDate,
  startsAt: field.instant,
  endsAt: field.instant,
  moved: z.boolean(),
  cancelled: z.boolean(),
  version: field.version,
});
export type Occurrence = z.output<typeof occurrence>;

/** `search` looks in the title. */
export const occurrenceQuery = listQuery(['startsAt']).extend({
  from: day.optional().describe('The first day. By default, those that are not over are listed.'),
  until: day.optional().describe('The last day.'),
  teamId: field.id.optional(),
  entryId: field.id.optional(),
});

export const newAnswer = z.strictObject({ reply: z.enum(replies), guests: z.int().min(0).max(20).optional() });
export const presence = z.strictObject({ personId: field.id, attended: z.boolean() });

export const answer = z.object({
  occurrenceId: field.id,
  personId: field.id,
  state: z.enum(answerStates).describe('`waiting` is a yes with no place yet, and `open` has not answered.'),
  guests: z.int(),
  attended: z.boolean().nullable(),
  version: field.version,
});
export type Answer = z.output<typeof answer>;
export const answerQuery = listQuery(['turn'])
  .omit({ search: true })
  .extend({ state: z.enum(answerStates).optional() });

export const headcount = z.object({ taken: z.int().describe('Guests included.'), waiting: z.int(), maybe: z.int() });
export type Headcount = z.output<typeof headcount>;

/** The occurrences of a series exist two years ahead, and a job adds the next ones. */
export interface CalendarService extends HoldsPersonalData {
  getEntry(id: Id): Promise<Entry>;
  getEntriesByIds(ids: readonly Id[]): Promise<readonly Entry[]>;
  create(actorId: ActorId, input: z.input<typeof newEntry>): Promise<Entry>;
  /** Changes what has not started. Refuses to drop a day for which people have answered. */
  update(actorId: ActorId, id: Id, changes: z.input<typeof entryChanges>): Promise<Entry>;
  /** Removes it for good, with its answers, and tells those who meant to come. */
  delete(actorId: ActorId, id: Id): Promise<void>;

  get(id: Id): Promise<Occurrence>;
  list(query?: z.input<typeof occurrenceQuery>, circles?: Circles): Promise<Page<Occurrence>>;
  move(actorId: ActorId, id: Id, timing: z.input<typeof newTiming>): Promise<Occurrence>;
  /** Its answers are kept, for `reinstate`. */
  cancel(actorId: ActorId, id: Id): Promise<Occurrence>;
  reinstate(actorId: ActorId, id: Id): Promise<Occurrence>;
  /** Asks those of its team, or all members, who have neither answered nor been asked. Gives their number. */
  invite(actorId: ActorId, id: Id): Promise<number>;

  /** A yes that does not fit joins the waiting list. */
  answer(personId: Id, id: Id, input: z.input<typeof newAnswer>): Promise<Answer>;
  answersOf(personId: Id, occurrenceIds: readonly Id[]): Promise<readonly Answer[]>;
  /** Those who wait come in the order of their turns. */
  listAnswers(id: Id, query?: z.input<typeof answerQuery>): Promise<Page<Answer>>;
  headcount(id: Id): Promise<Headcount>;
  /** From the day on which it starts. It takes no place, so it also works for someone who just came. */
  recordAttendance(actorId: ActorId, id: Id, input: z.input<typeof presence>): Promise<Answer>;

  /** What is for everyone or for the person's teams, from 90 days ago to a year ahead, less what they declined. */
  feedOf(personId: Id): Promise<readonly (Occurrence & { readonly answer: Answer | undefined })[]>;
  /** Reminds those who said yes or maybe, once, within the day before. A job does this. */
  sendReminders(): Promise<void>;
  /** Frees the places of those who have dropped out of a team that the site keeps, such as a tier's. A job does this. */
  withdrawLapsed(): Promise<void>;
  extendSeries(): Promise<void>;
}

/** What one reader may know. Whatever else is asked for is left out, or not found. */
export interface SeenCalendar
  extends Pick<CalendarService, 'get' | 'getEntry' | 'getEntriesByIds' | 'headcount' | 'listAnswers'> {
  list(query?: z.input<typeof occurrenceQuery>): Promise<Page<Occurrence>>;
  /** Like `list`, without the teams that the reader only oversees. */
  listOwn(query?: z.input<typeof occurrenceQuery>): Promise<Page<Occurrence>>;
  ownAnswers(occurrenceIds: readonly Id[]): Promise<readonly Answer[]>;
}

export type GuardedCalendar = Guarded<CalendarService, SeenCalendar, 'answer' | 'feedOf'>;
