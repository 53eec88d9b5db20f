import type { Instant, LocalDate } from '@guildhall/domain/kernel';
import { Temporal } from 'temporal-polyfill';

export function localDateOf(instant: Instant, timeZone: string): LocalDate {
  return Temporal.Instant.from(instant).toZonedDateTimeISO(timeZone).toPlainDate().toString();
}

/** What clocks in the zone show at that moment, as `2026-03-31T09:30`. */
export function localDateTimeOf(instant: Instant, timeZone: string): string {
  return Temporal.Instant.from(instant)
    .toZonedDateTimeISO(timeZone)
    .toPlainDateTime()
    .toString({ smallestUnit: 'minute' });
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
