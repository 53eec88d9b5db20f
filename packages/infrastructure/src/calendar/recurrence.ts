import type { CalendarPorts } from '@guildhall/application/calendar';
import { type Pattern, weekdaysOf } from '@guildhall/domain/calendar';
import { type LocalDate, type Weekday, weekdayOf } from '@guildhall/domain/kernel';

const codeOf = (weekday: Weekday): string => weekday.slice(0, 2).toUpperCase();

function ruleOf(pattern: Pattern): string {
  const { repeat, startsOn } = pattern;
  const [first, weekday] = [new Date(startsOn), codeOf(weekdayOf(startsOn))];
  if (repeat === 'weekly') return `FREQ=WEEKLY;WKST=MO;BYDAY=${weekdaysOf(pattern).map(codeOf)}`;
  if (repeat === 'monthlyOnWeekday') return `FREQ=MONTHLY;BYDAY=${Math.ceil(first.getUTCDate() / 7)}${weekday}`;
  if (repeat === 'monthlyOnLast') return `FREQ=MONTHLY;BYDAY=-1${weekday}`;
  // Naming the date makes a month that lacks it be passed over, as RFC 5545 has it.
  if (repeat === 'monthly') return `FREQ=MONTHLY;BYMONTHDAY=${first.getUTCDate()}`;
  if (repeat === 'yearly') return `FREQ=YEARLY;BYMONTH=${first.getUTCMonth() + 1};BYMONTHDAY=${first.getUTCDate()}`;
  return 'FREQ=DAILY';
}

const midnight = (day: LocalDate): string => `${day.replaceAll('-', '')}T000000Z`;

/** A series is one of days. Its times are put on each afterwards, in its own zone. */
export const daysOf: CalendarPorts['daysOf'] = async (pattern, first, last) => {
  const { RRuleTemporal } = await import('rrule-temporal');
  const { startsOn, interval, lastOn } = pattern;
  const until = lastOn !== null && lastOn < last ? lastOn : last;
  if (until < first) return [];
  const rruleString = `DTSTART:${midnight(startsOn)}\nRRULE:${ruleOf(pattern)};INTERVAL=${interval}`;
  return new RRuleTemporal({ rruleString })
    .between(new Date(first), new Date(until), true)
    .map((each) => each.toPlainDate().toString());
};
