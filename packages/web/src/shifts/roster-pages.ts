import { type ShiftEvent, shiftSearch } from '@guildhall/application/contracts/shifts';
import { byId, byText } from '@guildhall/application/kernel';
import { shiftsPolicy } from '@guildhall/application/shifts';
import type { Id } from '@guildhall/domain/kernel';
import { attendanceOf, isExpected, missing } from '@guildhall/domain/shifts';
import {
  type Action,
  type Maybe,
  type PageContext,
  type PageRoute,
  type Paging,
  page,
  pagingOf,
  parseQuery,
  type View,
  view,
} from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { attendanceActions } from './attendance.ts';
import { eventLink, rotaLink, shiftLink, whenOf, zoneNote } from './cells.ts';
import { dayAsked, dayTabs } from './day-tabs.ts';

interface Seat {
  readonly name: string;
  readonly phone: string | null;
  readonly attendance: string;
  readonly isUnqualified: boolean;
  readonly actions: readonly Maybe<Action>[];
}

interface Line {
  readonly when: string;
  readonly text: string;
  readonly href: string;
  readonly seats: readonly Seat[];
  /** Blank lines, to write in the names of those who are found on the day. */
  readonly missing: number;
}

const roster = view<{ readonly rotas: readonly { name: string; lines: readonly Line[] }[]; readonly paging: Paging }>(
  'shifts/roster',
);

const pageSize = '40';

export function rosterPages({ people, shifts, teams }: Services, access: ShiftsAccess): PageRoute[] {
  async function rosterOf(context: PageContext, event: ShiftEvent, rotaId?: Id): Promise<View[]> {
    const { t, actor, path, language } = context;
    const seen = shifts.seenBy(actor);
    const days = await seen.daysOf(event.id, rotaId);
    const day = context.query.day === 'all' ? undefined : dayAsked(context, event, days);
    const query = parseQuery(
      shiftSearch,
      { limit: context.query.limit ?? pageSize, offset: context.query.offset },
      language,
    );
    const listed = await seen.searchManaged(event.id, { ...query, day, rotaId });
    const known = byId(listed.rows);
    const crew = (await seen.signUpsFor(listed.rows)).filter(isExpected).flatMap((signUp) => {
      const shift = known.get(signUp.shiftId);
      return shift ? { ...signUp, shift } : [];
    });
    const viewer = {
      id: actor.id,
      audience: shiftsPolicy.audience(actor),
      teammateIds: new Set(await teams.seenBy(actor).teammates()),
    };
    const persons = byId(await people.viewMany(viewer, [...new Set(crew.map(({ personId }) => personId))]));
    const unqualified = new Set(await seen.unqualified(crew));

    const lines = listed.rows.map((shift) => ({
      ...shiftLink(shift),
      rotaId: shift.rotaId,
      when: whenOf(context, shift),
      missing: missing(shift),
      seats: crew
        .filter(({ shiftId }) => shiftId === shift.id)
        .map((signUp): Seat => {
          const { name = t('layout.formerMember'), phone = null } = persons.get(signUp.personId) ?? {};
          return {
            name,
            phone,
            attendance: attendanceOf(signUp),
            isUnqualified: unqualified.has(signUp.id),
            actions: attendanceActions(context, signUp),
          };
        }),
    }));
    const rotas = [...new Map(listed.rows.map((shift) => [shift.rotaId, shift.rotaName]))]
      .map(([id, name]) => ({ name, lines: lines.filter((line) => line.rotaId === id) }))
      .sort(byText(({ name }) => name, language));
    const paging = pagingOf(
      context,
      query,
      listed,
      (offset) => `${path}?day=${day ?? 'all'}&limit=${query.limit}&offset=${offset}`,
    );
    const every = rotaId ? { text: t('rota.everyDay'), day: 'all&limit=500' } : undefined;
    return [
      ...(days.length > 1 ? [dayTabs(context, event, days, day, (each) => `${path}?day=${each}`, every)] : []),
      roster({ rotas, paging }),
    ];
  }

  const heading = (context: PageContext, { name, timeZone }: ShiftEvent): { title: string; subtitle: string } => ({
    title: context.t('rota.rosterOf', { name }),
    subtitle: zoneNote(context, timeZone),
  });

  return [
    page('/shifts/events/:id/roster', access.organise, async (context, event) => ({
      ...heading(context, event),
      parent: eventLink(event),
      main: await rosterOf(context, event),
    })),

    page('/shifts/rotas/:id/roster', access.manageRota, async (context, rota) => {
      const event = await shifts.getEvent(rota.eventId);
      return { ...heading(context, event), parent: rotaLink(rota), main: await rosterOf(context, event, rota.id) };
    }),
  ];
}
