/** A moment, as `Date.prototype.toISOString` writes it. In that form, string order is time order. */
export type Instant = string;

/** A calendar day with no time zone: `2026-03-31`. */
export type LocalDate = string;

export function secondsAfter(instant: Instant, seconds: number): Instant {
  return new Date(Date.parse(instant) + seconds * 1000).toISOString();
}

export const weekdays = ['monday', 'tuesday', 'wednesday', 'thursday', 'friday', 'saturday', 'sunday'] as const;
export type Weekday = (typeof weekdays)[number];

export const weekdayOf = (date: LocalDate): Weekday => weekdays.at(new Date(date).getUTCDay() - 1) as Weekday;

export const mondayOf = (date: LocalDate): LocalDate =>
  new Date(Date.parse(date) - weekdays.indexOf(weekdayOf(date)) * 86_400_000).toISOString().slice(0, 10);
