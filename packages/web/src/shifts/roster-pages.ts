import type { Shift, ShiftEvent } from '@guildhall/application/contracts/shifts';
import { shiftsPolicy } from '@guildhall/application/shifts';
import { missing } from '@guildhall/domain/shifts';
import { type PageContext, type PageRoute, page, type View, view } from '../kernel/index.ts';
import type { Services, ShiftsAccess } from './access.ts';
import { eventLink, rotaLink, whenOf, zoneNote } from './cells.ts';
import { namedSignUpsFor } from './named-sign-ups.ts';

interface Line {
  readonly when: string;
  readonly title: string;
  readonly names: readonly string[];
  /** Blank lines, to write in the names of those who are found on the day. */
  readonly missing: number;
}

const roster = view<{ readonly rotas: readonly { name: string; lines: readonly Line[] }[] }>('shifts/roster');

export function rosterPages(services: Services, access: ShiftsAccess): PageRoute[] {
  async function rosterOf(context: PageContext, event: ShiftEvent, includes: (shift: Shift) => boolean): Promise<View> {
    const { t, actor } = context;
    const listed = (await services.shifts.seenBy(actor).schedule(event.id)).filter(includes);
    const confirmed = (await namedSignUpsFor(services, actor, listed)).filter(({ state }) => state === 'confirmed');
    const lineOf = (shift: Shift): Line => ({
      when: whenOf(context, shift),
      title: shift.title,
      names: confirmed
        .filter(({ shiftId }) => shiftId === shift.id)
        .map(({ name }) => name ?? t('layout.formerMember')),
      missing: missing(shift),
    });
    const names = new Map(listed.map(({ rotaId, rotaName }) => [rotaId, rotaName]));
    return roster({
      rotas: [...names].map(([id, name]) => ({
        name,
        lines: listed.filter(({ rotaId }) => rotaId === id).map(lineOf),
      })),
    });
  }

  const heading = (context: PageContext, { name, timeZone }: ShiftEvent): { title: string; subtitle: string } => ({
    title: context.t('rota.rosterOf', { name }),
    subtitle: zoneNote(context, timeZone),
  });

  return [
    page('/shifts/events/:id/roster', access.organise, async (context, event) => ({
      ...heading(context, event),
      parent: eventLink(event),
      main: [await rosterOf(context, event, (shift) => shiftsPolicy.manage(context.actor, shift))],
    })),

    page('/shifts/rotas/:id/roster', access.manageRota, async (context, rota) => {
      const event = await services.shifts.getEvent(rota.eventId);
      return {
        ...heading(context, event),
        parent: rotaLink(rota),
        main: [await rosterOf(context, event, ({ rotaId }) => rotaId === rota.id)],
      };
    }),
  ];
}
