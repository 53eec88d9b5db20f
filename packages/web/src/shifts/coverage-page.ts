import { listCard, type PageRoute, page, view } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { dayNamer, eventLink, placesBadge, rotaLink, shiftLink, whenOf, zoneNote } from './cells.ts';

const heats = ['bare', 'thin', 'covered'] as const;
type Heat = (typeof heats)[number];

interface Tile {
  readonly heat: Heat;
  readonly text: string;
  readonly label: string;
  readonly href: string;
}

const heatMap = view<{
  readonly heats: readonly Heat[];
  readonly days: readonly string[];
  readonly rows: readonly { text: string; href: string; tiles: readonly (Tile | null)[] }[];
}>('shifts/heat-map');

const gapsShown = 15;

function heatOf(covered: number, needed: number): Heat {
  if (covered === needed) return 'covered';
  return covered * 2 < needed ? 'bare' : 'thin';
}

export function coveragePage({ shifts }: Services, access: ShiftsAccess): PageRoute {
  return page('/shifts/events/:id/coverage', access.seeEvent, async (context, event) => {
    const { t, actor } = context;
    const { days, rotas, gaps } = await shifts.seenBy(actor).coverage(event.id);

    const rows = rotas.map((rota) => ({
      ...rotaLink(rota),
      tiles: rota.cells.map(({ day, shifts: count, covered, needed }) =>
        count === 0
          ? null
          : {
              heat: heatOf(covered, needed),
              text: `${covered}/${needed}`,
              label: t('event.covered', { covered, needed }),
              href: `${rotaLink(rota).href}?day=${day}`,
            },
      ),
    }));
    const urgent = listCard({
      title: t('event.gaps'),
      empty: t(rotas.length > 0 ? 'event.noGaps' : 'event.noShifts'),
      more: gaps.length > gapsShown && { text: t('event.moreGaps', { count: gaps.length - gapsShown }), muted: true },
      items: gaps.slice(0, gapsShown).map((shift) => ({
        title: shiftLink(shift),
        details: [
          { text: whenOf(context, shift) },
          { text: shift.rotaName, muted: true },
          placesBadge(context, shift),
          shift.pending > 0 && { text: t('shift.toDecide', { count: shift.pending }), badge: 'yellow' },
        ],
      })),
    });
    return {
      title: t('event.coverage'),
      subtitle: zoneNote(context, event.timeZone),
      parent: eventLink(event),
      main: rotas.length > 0 ? [heatMap({ heats, days: days.map(dayNamer(context)), rows }), urgent] : [urgent],
    };
  });
}
