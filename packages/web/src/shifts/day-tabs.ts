import type { ShiftEvent } from '@guildhall/application/contracts/shifts';
import { localDateOf } from '@guildhall/application/kernel';
import type { LocalDate } from '@guildhall/domain/kernel';
import { phaseOn } from '@guildhall/domain/shifts';
import { type PageContext, type View, view } from '../kernel/index.ts';

interface Tab {
  readonly text: string;
  readonly note: string;
  readonly href: string;
  readonly current: boolean;
}

const tabs = view<{ readonly days: readonly Tab[] }>('shifts/day-tabs');

/** A long event shows this many days on each side of the chosen one. */
const daysAround = 7;

/** The day that the address asks for, or else the next that has shifts. */
export function dayAsked(
  { query, now }: PageContext,
  { timeZone }: ShiftEvent,
  days: readonly LocalDate[],
): LocalDate | undefined {
  const today = localDateOf(now, timeZone);
  return days.find((day) => day === query.day) ?? days.find((day) => day >= today) ?? days.at(-1);
}

/** With `every`, a first tab stands for no day in particular. */
export function dayTabs(
  context: PageContext,
  event: ShiftEvent,
  days: readonly LocalDate[],
  chosen: LocalDate | undefined,
  hrefOf: (day: string) => string,
  every?: { readonly text: string; readonly day: string },
): View {
  const place = days.indexOf(chosen ?? dayAsked(context, event, days) ?? '');
  const first = Math.max(0, Math.min(place - daysAround, days.length - 2 * daysAround - 1));
  const shown = days.slice(first, first + 2 * daysAround + 1).map((day): Tab => {
    const phase = phaseOn(day, event);
    return {
      text: context.weekday(day),
      note: phase === 'event' ? '' : context.t(`event.phase.${phase}`),
      href: hrefOf(day),
      current: day === chosen,
    };
  });
  return tabs({
    days: every ? [{ text: every.text, note: '', href: hrefOf(every.day), current: !chosen }, ...shown] : shown,
  });
}
