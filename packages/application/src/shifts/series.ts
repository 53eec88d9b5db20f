import { type Instant, RuleViolation } from '@guildhall/domain/kernel';
import { hasEnded, type Period } from '@guildhall/domain/shifts';
import { Temporal } from 'temporal-polyfill';
import type { z } from 'zod';
import { type newSeries, weekdays } from '../contracts/shifts.ts';

type Pattern = Omit<z.output<typeof newSeries>, 'title' | 'notes' | 'minimum' | 'maximum' | 'qualificationIds'>;

const minutesInDay: number = 24 * 60;
const mostDays = 366;
const mostShifts = 500;

/**
 * A time that the clocks repeat is its first occurrence, and one that they skip is the moment of the change. A later
 * time is then never an earlier instant, so shifts that follow one another neither overlap nor leave a gap.
 */
export function momentOf(local: Temporal.PlainDateTime, timeZone: string): Instant {
  const zoned = local.toZonedDateTime(timeZone, { disambiguation: 'earlier' });
  const change = zoned.toPlainDateTime().equals(local) ? null : zoned.getTimeZoneTransition('next');
  return new Date((change ?? zoned).epochMilliseconds).toISOString();
}

function daysOf({ firstDay, lastDay, weekdays: chosen = [...weekdays] }: Pattern): Temporal.PlainDate[] {
  const first = Temporal.PlainDate.from(firstDay);
  const length = first.until(lastDay).days + 1;
  if (length < 1) throw new RuleViolation('event.endsBeforeStart', { field: 'lastDay' });
  if (length > mostDays) throw new RuleViolation('shift.tooManyDays', { field: 'lastDay', params: { max: mostDays } });
  const numbers = chosen.map((name) => weekdays.indexOf(name) + 1);
  return Array.from({ length }, (_, days) => first.add({ days })).filter((day) => numbers.includes(day.dayOfWeek));
}

/** Counts on the wall clock, so a night from 22:00 to 06:00 lasts seven or nine hours when the clocks change. */
export function periodsOf(pattern: Pattern, timeZone: string, now: Instant): Period[] {
  const { startTime, endTime, perDay = 1 } = pattern;
  const difference = Temporal.PlainTime.from(startTime).until(endTime).total('minutes');
  const minutes = difference > 0 ? difference : difference + minutesInDay;
  if (minutes * perDay > minutesInDay) throw new RuleViolation('shift.dayOverfull', { field: 'perDay' });
  const days = daysOf(pattern);
  if (days.length * perDay > mostShifts) throw new RuleViolation('shift.tooMany', { params: { max: mostShifts } });

  const periods = days
    .flatMap((day) => {
      const start = day.toPlainDateTime(startTime);
      const boundary = (index: number): Instant => momentOf(start.add({ minutes: minutes * index }), timeZone);
      return Array.from({ length: perDay }, (_, index) => ({ startsAt: boundary(index), endsAt: boundary(index + 1) }));
    })
    .filter((period) => period.startsAt < period.endsAt && !hasEnded(period, now));
  if (periods.length === 0) throw new RuleViolation('shift.emptySeries');
  return periods;
}
