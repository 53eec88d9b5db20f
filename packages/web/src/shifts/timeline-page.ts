import type { Shift } from '@guildhall/application/contracts/shifts';
import { byText, hourOf } from '@guildhall/application/kernel';
import { type Instant, secondsAfter } from '@guildhall/domain/kernel';
import { cover, missing, overlap } from '@guildhall/domain/shifts';
import { listCard, type PageRoute, page, view } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink, rotaLink, shiftLink, zoneNote } from './cells.ts';
import { type Heat, heatOf, heats } from './coverage-page.ts';
import { dayAsked, dayTabs } from './day-tabs.ts';

/** Hours in a row in which the same shifts are under way. */
interface Bar {
  hours: number;
  readonly tile: { readonly heat: Heat; readonly text: string; readonly title: string; readonly href: string } | null;
}

const timeline = view<{
  readonly heats: readonly Heat[];
  readonly hours: readonly string[];
  readonly rows: readonly { text: string; href: string; bars: readonly Bar[] }[];
}>('shifts/timeline');

const nextHour = (start: Instant): Instant => secondsAfter(start, 60 * 60);

function barsOf(shifts: readonly Shift[], hours: readonly Instant[]): Bar[] {
  const bars: Bar[] = [];
  let before: string | undefined;
  for (const startsAt of hours) {
    const endsAt = nextHour(startsAt);
    const running = shifts.filter((shift) => overlap(shift, { startsAt, endsAt }));
    const [ids, last] = [running.map(({ id }) => id).join(), bars.at(-1)];
    if (last && ids === before) last.hours++;
    else {
      const [neediest] = running.sort((a, b) => missing(b) - missing(a));
      const { covered, needed } = cover(running);
      bars.push({
        hours: 1,
        tile: neediest
          ? {
              heat: heatOf(covered, needed),
              text: `${covered}/${needed}`,
              title: neediest.title,
              href: shiftLink(neediest).href,
            }
          : null,
      });
    }
    before = ids;
  }
  return bars;
}

export function timelinePage({ shifts }: Services, access: ShiftsAccess): PageRoute {
  return page('/shifts/events/:id/timeline', access.seeEvent, async (context, event) => {
    const { t, actor, path, language } = context;
    const heading = {
      title: t('event.timeline'),
      subtitle: zoneNote(context, event.timeZone),
      parent: eventLink(event),
    };
    const days = await shifts.seenBy(actor).daysOf(event.id);
    const day = dayAsked(context, event, days);
    if (!day)
      return { ...heading, main: [listCard({ title: t('shift.plural'), items: [], empty: t('event.noShifts') })] };

    const all = await shifts.seenBy(actor).dayOf(event.id, day);
    // Counted in elapsed hours, so the day of a clock change has one more or one fewer.
    const hours: Instant[] = [];
    for (let at = hourOf(day, 0, event.timeZone); at < hourOf(day, 24, event.timeZone); at = nextHour(at))
      hours.push(at);
    const isBusy = (startsAt: Instant): boolean =>
      all.some((shift) => overlap(shift, { startsAt, endsAt: nextHour(startsAt) }));
    const shown = hours.slice(hours.findIndex(isBusy), hours.findLastIndex(isBusy) + 1);
    const rows = [...new Map(all.map(({ rotaId, rotaName }) => [rotaId, rotaName]))]
      .map(([id, name]) => ({
        ...rotaLink({ id, name }),
        bars: barsOf(
          all.filter(({ rotaId }) => rotaId === id),
          shown,
        ),
      }))
      .sort(byText(({ text }) => text, language));
    return {
      ...heading,
      main: [
        dayTabs(context, event, days, day, (each) => `${path}?day=${each}`),
        timeline({ heats, rows, hours: shown.map(context.inZone(event.timeZone).time) }),
      ],
    };
  });
}
