import type { Id } from '@guildhall/domain/kernel';
import type { StaffingService } from '../../contracts/shifts.ts';
import { byCode, byId, hourOf } from '../../kernel/index.ts';
import { describeAll } from '../describe.ts';
import type { Staffing } from './dependencies.ts';
import type { CoverageCell } from './ports.ts';
import { daysIn, select } from './selection.ts';

const byStart = byCode<CoverageCell>(({ startsAt }) => startsAt);

export function overviewOf(dependencies: Staffing): StaffingService['overview'] {
  const { shiftEvents, rotas, timetable } = dependencies;

  return async (eventId, mostGaps, reach) => {
    const { timeZone } = await shiftEvents.get(eventId);
    const selection = await select(dependencies, eventId, reach);
    const days = await daysIn(dependencies, selection, timeZone);
    const [cells, gaps] = await Promise.all([
      timetable.cells(
        selection,
        days.map((day) => hourOf(day, 0, timeZone)),
      ),
      timetable.gaps(selection, mostGaps),
    ]);
    const known = byId(await rotas.ofEvent(eventId));
    // A map keeps the order in which its keys first came, so rotas follow their most urgent gap.
    const rows = new Map<Id, CoverageCell[]>();
    for (const cell of cells.toSorted((a, b) => b.urgency - a.urgency || byStart(a, b))) {
      const row = rows.get(cell.rotaId) ?? [];
      row[cell.day] = cell;
      rows.set(cell.rotaId, row);
    }
    return {
      days,
      rotas: [...rows].map(([id, row]) => ({
        id,
        name: known.get(id)?.name ?? '',
        cells: days.map((day, index) => {
          const { shifts = 0, needed = 0, covered = 0 } = row[index] ?? {};
          return { day, shifts, needed, covered };
        }),
      })),
      gaps: await describeAll(dependencies, gaps),
      gapCount: cells.reduce((sum, cell) => sum + cell.gaps, 0),
    };
  };
}
