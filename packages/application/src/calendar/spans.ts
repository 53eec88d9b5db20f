import { daysAfter, type Span, type Timing } from '@guildhall/domain/calendar';
import { type Instant, secondsAfter } from '@guildhall/domain/kernel';
import { hourOf, instantOf } from '../kernel/index.ts';

export function spanOf({ startsOn, startTime, endTime, ...timing }: Timing, timeZone: string): Span {
  const endsOn = timing.endsOn ?? startsOn;
  if (startTime === null || endTime === null) {
    const [startsAt, endsAt] = [hourOf(startsOn, 0, timeZone), hourOf(daysAfter(endsOn, 1), 0, timeZone)];
    return { allDay: true, startsOn, endsOn, startsAt, endsAt };
  }
  const [start, end] = [`${startsOn}T${startTime}`, `${endsOn}T${endTime}`];
  const [startsAt, endsAt] = [instantOf(start, timeZone) as Instant, instantOf(end, timeZone) as Instant];
  // A start in the hour that the clocks skip comes an hour later, which may be after its end.
  const seconds = (Date.parse(`${end}Z`) - Date.parse(`${start}Z`)) / 1000;
  return {
    allDay: false,
    startsOn,
    endsOn,
    startsAt,
    endsAt: endsAt > startsAt ? endsAt : secondsAfter(startsAt, seconds),
  };
}
