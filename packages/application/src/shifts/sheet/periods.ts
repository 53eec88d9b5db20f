import type { Period } from '@guildhall/domain/shifts';
import { Temporal } from 'temporal-polyfill';
import { addToDate, localDateTimeOf } from '../../kernel/index.ts';
import type { Values } from '../../kernel/sheets/index.ts';
import { momentOf } from '../series.ts';

/** With no end day, an end that is not after the start is on the next day. */
export function periodIn(values: Values, timeZone: string): Period | undefined {
  const { day, startTime, endTime, endDay } = values as Partial<Record<string, string>>;
  if (!day || !startTime || !endTime) return undefined;
  const at = (date: string, time: string): string => momentOf(Temporal.PlainDateTime.from(`${date}T${time}`), timeZone);
  return {
    startsAt: at(day, startTime),
    endsAt: at(endDay ?? (endTime > startTime ? day : addToDate(day, { days: 1 })), endTime),
  };
}

export function cellsOf(
  { startsAt, endsAt }: Period,
  timeZone: string,
): Record<'day' | 'startTime' | 'endDay' | 'endTime', string> {
  const [start, end] = [localDateTimeOf(startsAt, timeZone), localDateTimeOf(endsAt, timeZone)];
  return { day: start.slice(0, 10), startTime: start.slice(11), endDay: end.slice(0, 10), endTime: end.slice(11) };
}
