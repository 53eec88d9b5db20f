import { shiftsPolicy } from '@guildhall/application/shifts';
import { link, listCard, type PageRoute, page, view } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink, placesBadge, rotaLink, shiftLink, whenOf, zoneNote } from './cells.ts';

export const heats = ['bare', 'thin', 'covered'] as const;
export type Heat = (typeof heats)[number];

interface Tile {
  readonly heat: Heat;
  readonly text: string;
  readonly href: string;
}

const heatMap = view<{
  readonly heats: readonly Heat[];
  readonly days: readonly string[];
  readonly rows: readonly { text: string; href: string; tiles: readonly (Tile | null)[] }[];
}>('shifts/heat-map');

const gapsShown = 15;

export function heatOf(covered: number, needed: number): Heat {
  if (covered === needed) return 'covered';
  return covered * 2 < needed ? 'bare' : 'thin';
}

export function coveragePage({ shifts }: Services, access: ShiftsAccess): PageRoute {
  return page('/shifts/events/:id/coverage', access.seeEvent, async (context, event) => {
    const { t, actor } = context;
    const { days, rotas, gaps, gapCount } = await shifts.seenBy(actor).overview(event.id, gapsShown);

    const rows = rotas.map((rota) => ({
      ...rotaLink(rota),
      tiles: rota.cells.map(({ day, shifts: count, covered, needed }) =>
        count === 0
          ? null
          : {
              heat: heatOf(covered, needed),
              text: `${covered}/${needed}`,
              href: `${rotaLink(rota).href}?day=${day}`,
            },
      ),
    }));
    const remedies = gapCount > 0 ? await context.panels('gaps', event.id) : [];
    const urgent = listCard({
      title: t('event.gaps'),
      empty: t(rotas.length > 0 ? 'event.noGaps' : 'event.noShifts'),
      more: gapCount > gapsShown && { text: t('event.moreGaps', { count: gapCount - gapsShown }), muted: true },
      items: gaps.map((shift) => ({
        title: shiftLink(shift),
        details: [
          { text: whenOf(context, shift) },
          shift.rotaName !== shift.title && { text: shift.rotaName, muted: true },
          placesBadge(context, shift),
          shift.pending > 0 && { text: t('shift.toDecide', { count: shift.pending }), badge: 'yellow' },
        ],
        actions: [shiftsPolicy.manage(actor, shift) && link(t('shift.candidates'), `/shifts/${shift.id}/candidates`)],
      })),
    });
    return {
      title: t('event.coverage'),
      subtitle: zoneNote(context, event.timeZone),
      parent: eventLink(event),
      main:
        rotas.length > 0 ? [heatMap({ heats, days: days.map(context.weekday), rows }), ...remedies, urgent] : [urgent],
    };
  });
}
