import type { CalendarService } from '@guildhall/application/contracts/calendar';
import type { SignUpWithShift } from '@guildhall/application/contracts/shifts';
import { addToDate } from '@guildhall/application/kernel';
import type { Instant } from '@guildhall/domain/kernel';
import { ICalCalendar, type ICalEventData, ICalEventStatus } from 'ical-generator';

type Listed = Awaited<ReturnType<CalendarService['feedOf']>>[number];

interface Calendar {
  readonly name: string;
  readonly signUps: readonly SignUpWithShift[];
  readonly occurrences?: readonly Listed[];
  readonly baseUrl: URL;
  readonly now: Instant;
}

const ofSignUp = ({ id, state, version, shift }: SignUpWithShift, baseUrl: URL): ICalEventData => ({
  id,
  // Calendars take a change only if this number has risen.
  sequence: version + shift.version,
  start: new Date(shift.startsAt),
  end: new Date(shift.endsAt),
  summary: shift.title,
  description: [shift.eventName, shift.rotaName, shift.notes ?? []].flat().join('\n'),
  status: state === 'confirmed' ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE,
  url: new URL(`/shifts/${shift.id}`, baseUrl).href,
});

function ofOccurrence({ id, entry, answer, allDay, cancelled, version, ...span }: Listed, baseUrl: URL): ICalEventData {
  const status = answer?.state === 'yes' ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE;
  return {
    id,
    sequence: version + entry.version + (answer?.version ?? 0),
    allDay,
    start: new Date(allDay ? span.startsOn : span.startsAt),
    end: new Date(allDay ? addToDate(span.endsOn, { days: 1 }) : span.endsAt),
    summary: entry.title,
    description: entry.description,
    location: entry.location,
    status: cancelled ? ICalEventStatus.CANCELLED : status,
    url: new URL(`/calendar/${id}`, baseUrl).href,
  };
}

/** Each occurrence stands alone and in UTC, which needs no table of zones and is unambiguous when the clocks go back. */
export function toICalendar({ name, signUps, occurrences = [], baseUrl, now }: Calendar): string {
  const events = [
    ...signUps.map((each) => ofSignUp(each, baseUrl)),
    ...occurrences.map((each) => ofOccurrence(each, baseUrl)),
  ];
  const calendar = new ICalCalendar({
    name,
    prodId: { company: 'Guildhall', product: 'Calendar' },
    ttl: 60 * 60,
    events: events.map((event) => ({ ...event, stamp: new Date(now) })),
  });
  // The format wants a line break after the last line too.
  return `${calendar.toString()}\r\n`;
}
