import type { Instant, LocalDate } from '@guildhall/domain/kernel';
import { Temporal } from 'temporal-polyfill';

const quarterOfAnHour: number = 15 * 60_000;
const offsets = new Map<string, number>();

/** Asking the zone is slow, and today's zones change their offsets only on the quarter of an hour. */
function offsetAt(time: number, timeZone: string): number {
  const key = `${timeZone} ${Math.floor(time / quarterOfAnHour)}`;
  const known = offsets.get(key);
  if (known !== undefined) return known;
  const offset = Temporal.Instant.fromEpochMilliseconds(time).toZonedDateTimeISO(timeZone).offsetNanoseconds / 1e6;
  if (offsets.size >= 10_000) offsets.clear();
  offsets.set(key, offset);
  return offset;
}

/** What clocks in the zone show at that moment, as `2026-03-31T09:30`. */
export function localDateTimeOf(instant: Instant, timeZone: string): string {
  const time = Date.parse(instant);
  return new Date(time + offsetAt(time, timeZone)).toISOString().slice(0, 16);
}

export function localDateOf(instant: Instant, timeZone: string): LocalDate {
  return localDateTimeOf(instant, timeZone).slice(0, 10);
}

const day: number = 24 * 60 * 60_000;

/** The first moment at which clocks in the zone have reached that many hours of the day. 24 is the next midnight. */
export function hourOf(date: LocalDate, hours: number, timeZone: string): Instant {
  const wall = Date.parse(date) + hours * 60 * 60_000;
  const [early, late] = [-day, day].map((apart) => wall - offsetAt(wall + apart, timeZone)).sort((a, b) => a - b) as [
    number,
    number,
  ];
  let time = early;
  while (time < late && time + offsetAt(time, timeZone) < wall) time += quarterOfAnHour;
  return new Date(time).toISOString();
}

/** Every day from the first to the last. */
export function daysFrom(first: LocalDate, last: LocalDate): LocalDate[] {
  const length = (Date.parse(last) - Date.parse(first)) / day + 1;
  return Array.from({ length }, (_, index) => new Date(Date.parse(first) + index * day).toISOString().slice(0, 10));
}

/** The moment at which clocks in the zone show `2026-03-31T09:30`; undefined if that is no date and time. */
export function instantOf(localDateTime: string, timeZone: string): Instant | undefined {
  try {
    return new Date(
      Temporal.PlainDateTime.from(localDateTime).toZonedDateTime(timeZone).epochMilliseconds,
    ).toISOString();
  } catch {
    return undefined;
  }
}

export function isTimeZone(name: string): boolean {
  return /^[A-Za-z][\w+/-]*$/.test(name) && instantOf('2000-01-01T00:00', name) !== undefined;
}

export function addToDate(date: LocalDate, duration: { readonly years?: number; readonly days?: number }): LocalDate {
  return Temporal.PlainDate.from(date).add(duration).toString();
}
