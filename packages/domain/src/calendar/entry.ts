import {
  type Id,
  type LocalDate,
  patch,
  RuleViolation,
  type Versioned,
  type Weekday,
  weekdayOf,
  weekdays,
} from '../kernel/index.ts';

/** The monthly ones follow the first day: its date, its weekday as "the second Tuesday", or as "the last Tuesday". */
export const repeats = ['never', 'daily', 'weekly', 'monthly', 'monthlyOnWeekday', 'monthlyOnLast', 'yearly'] as const;

/** By the wall clock. With no times, it takes whole days. */
export interface Timing {
  readonly startsOn: LocalDate;
  readonly startTime: string | null;
  /** Null is the day on which it starts. */
  readonly endsOn: LocalDate | null;
  readonly endTime: string | null;
}

export interface Pattern {
  readonly startsOn: LocalDate;
  readonly repeat: (typeof repeats)[number];
  /** Every so many days, weeks, months or years. */
  readonly interval: number;
  /** For a weekly one: its days besides that of `startsOn`. */
  readonly alsoEvery: readonly Weekday[];
  readonly lastOn: LocalDate | null;
}

export interface EntryFields extends Timing, Pattern {
  readonly title: string;
  /** Markdown. */
  readonly description: string | null;
  readonly location: string | null;
  readonly timeZone: string;
  /** Places at each occurrence, for people and their guests together. */
  readonly capacity: number | null;
  readonly guestsEach: number;
}

export interface Entry extends EntryFields, Versioned {
  readonly id: Id;
  /** Null is for everyone. */
  readonly teamId: Id | null;
}

export const longestDays = 31;
const daysBack = 366;
const day: number = 24 * 60 * 60_000;

export const daysAfter = (date: LocalDate, days: number): LocalDate =>
  new Date(Date.parse(date) + days * day).toISOString().slice(0, 10);

export const daysBetween = (first: LocalDate, last: LocalDate): number => (Date.parse(last) - Date.parse(first)) / day;

/** The days of a weekly series, from Monday on. */
export const weekdaysOf = ({ startsOn, alsoEvery }: Pattern): Weekday[] =>
  weekdays.filter((each) => each === weekdayOf(startsOn) || alsoEvery.includes(each));

export function expectSound({ startsOn, startTime, endsOn, endTime }: Timing): void {
  if ((startTime === null) !== (endTime === null)) {
    throw new RuleViolation('gathering.bothTimes', { field: startTime === null ? 'startTime' : 'endTime' });
  }
  const days = daysBetween(startsOn, endsOn ?? startsOn);
  if (days < 0) throw new RuleViolation('gathering.endsBeforeStart', { field: 'endsOn' });
  if (days === 0 && startTime !== null && endTime !== null && endTime <= startTime) {
    throw new RuleViolation('gathering.endsBeforeStart', { field: 'endTime' });
  }
  if (days >= longestDays)
    throw new RuleViolation('gathering.tooLong', { field: 'endsOn', params: { days: longestDays } });
}

function sound(entry: Entry, before: Entry | undefined, today: LocalDate): Entry {
  const { startsOn, lastOn, repeat } = entry;
  expectSound(entry);
  if (startsOn !== before?.startsOn && daysBetween(startsOn, today) > daysBack) {
    throw new RuleViolation('gathering.tooLongAgo', { field: 'startsOn' });
  }
  if (repeat !== 'weekly' && entry.alsoEvery.length > 0) {
    throw new RuleViolation('gathering.onlyWeekly', { field: 'alsoEvery' });
  }
  if (repeat === 'never') return { ...entry, interval: 1, lastOn: null };
  if (lastOn !== null && lastOn < startsOn) throw new RuleViolation('gathering.endsBeforeStart', { field: 'lastOn' });
  if (repeat === 'monthlyOnLast' && daysAfter(startsOn, 7).slice(0, 7) === startsOn.slice(0, 7)) {
    throw new RuleViolation('gathering.notTheLast', { field: 'repeat' });
  }
  return entry;
}

export function create(
  fields: Pick<Entry, 'id' | 'title' | 'startsOn' | 'timeZone'> & Partial<Entry>,
  today: LocalDate,
): Entry {
  const { id, title, startsOn, timeZone } = fields;
  const blank: Entry = {
    ...{ id, title, startsOn, timeZone, teamId: null, description: null, location: null },
    ...{ startTime: null, endsOn: null, endTime: null, repeat: 'never', interval: 1, lastOn: null },
    ...{ alsoEvery: [], capacity: null, guestsEach: 0, version: 1 },
  };
  return sound(patch(blank, fields), undefined, today);
}

export const edit = (entry: Entry, changes: Partial<EntryFields>, today: LocalDate): Entry =>
  sound(patch(entry, changes), entry, today);

/** The entry's times and length, on another day. */
export const timingOn = ({ startsOn, startTime, endsOn, endTime }: Timing, date: LocalDate): Timing => ({
  startsOn: date,
  startTime,
  endsOn: daysAfter(date, daysBetween(startsOn, endsOn ?? startsOn)),
  endTime,
});
