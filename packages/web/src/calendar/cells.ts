import type { Answer, Occurrence } from '@guildhall/application/contracts/calendar';
import type { Weekday } from '@guildhall/domain/kernel';
import type { Cell, Maybe, Reader } from '../kernel/index.ts';

/** In the entry's own zone, which is named if it is not the organisation's. */
export function whenOf(reader: Reader, { allDay, startsOn, endsOn, startsAt, endsAt, entry }: Occurrence): string {
  const { date, dateTime, time } = reader.inZone(entry.timeZone);
  if (allDay) return startsOn === endsOn ? date(startsOn) : `${date(startsOn)} – ${date(endsOn)}`;
  const zone = entry.timeZone === reader.timeZone ? '' : ` (${entry.timeZone})`;
  return `${dateTime(startsAt)} – ${startsOn === endsOn ? time(endsAt) : dateTime(endsAt)}${zone}`;
}

export const titleCell = ({ id, entry }: Occurrence): Cell => ({ text: entry.title, href: `/calendar/${id}` });

export const changeBadge = ({ t }: Reader, { cancelled, moved }: Occurrence): Maybe<Cell> =>
  cancelled
    ? { text: t('gathering.cancelledBadge'), badge: 'red' }
    : moved && { text: t('gathering.movedBadge'), badge: 'yellow' };

const tones = { yes: 'green', maybe: 'primary', waiting: 'yellow', no: 'secondary', open: 'secondary' } as const;

export const answerBadge = ({ t }: Reader, answer: Answer | undefined): Maybe<Cell> =>
  answer && { text: t(`gathering.state.${answer.state}`), badge: tones[answer.state] };

export const weekdayNames = ({ t, list }: Reader, days: readonly Weekday[]): string =>
  list(days.map((day) => t(`weekday.${day}`)));
