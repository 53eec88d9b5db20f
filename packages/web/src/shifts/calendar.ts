import type { SignUpWithShift } from '@guildhall/application/contracts/shifts';
import type { Instant } from '@guildhall/domain/kernel';
import { ICalCalendar, ICalEventStatus } from 'ical-generator';

interface Calendar {
  readonly name: string;
  readonly signUps: readonly SignUpWithShift[];
  readonly baseUrl: URL;
  readonly now: Instant;
}

/** Times are in UTC, which needs no table of zones and is unambiguous when the clocks go back. */
export function toICalendar({ name, signUps, baseUrl, now }: Calendar): string {
  const calendar = new ICalCalendar({
    name,
    prodId: { company: 'Guildhall', product: 'Shifts' },
    ttl: 60 * 60,
    events: signUps.map(({ id, state, version, shift }) => ({
      id,
      // Calendars take a change only if this number has risen.
      sequence: version + shift.version,
      stamp: new Date(now),
      start: new Date(shift.startsAt),
      end: new Date(shift.endsAt),
      summary: shift.title,
      description: [shift.eventName, shift.rotaName, shift.notes ?? []].flat().join('\n'),
      status: state === 'confirmed' ? ICalEventStatus.CONFIRMED : ICalEventStatus.TENTATIVE,
      url: new URL(`/shifts/${shift.id}`, baseUrl).href,
    })),
  });
  // The format wants a line break after the last line too.
  return `${calendar.toString()}\r\n`;
}
