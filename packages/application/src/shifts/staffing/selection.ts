import type { Id, LocalDate } from '@guildhall/domain/kernel';
import type { Rota } from '@guildhall/domain/shifts';
import type { TeamReach } from '../../contracts/shifts.ts';
import { byId, localDateOf } from '../../kernel/index.ts';
import type { Staffing } from './dependencies.ts';
import type { Selection } from './ports.ts';

const isWithin = ({ teamIds, except }: TeamReach, teamId: Id): boolean =>
  !except.includes(teamId) && (teamIds?.includes(teamId) ?? true);

/** An event's shifts within a reach. A deleted team's rotas show only what is over. */
export async function select(
  { rotas, teams, clock }: Staffing,
  eventId: Id,
  reach: TeamReach,
  isWanted: (rota: Rota) => boolean = () => true,
): Promise<Selection> {
  const all = await rotas.ofEvent(eventId);
  const chosen = all.filter((rota) => isWithin(reach, rota.teamId) && isWanted(rota));
  const liveTeams = byId(await teams.getByIds([...new Set(chosen.map(({ teamId }) => teamId))]));
  const closedRotaIds = chosen.flatMap(({ id, teamId }) => (liveTeams.has(teamId) ? [] : id));
  return {
    eventId,
    now: clock.now(),
    // A rota that another instance has only just made may be one that the reach leaves out.
    ...((chosen.length < all.length || reach.except.length > 0 || reach.teamIds) && {
      rotaIds: chosen.map(({ id }) => id),
    }),
    ...(closedRotaIds.length > 0 && { closedRotaIds }),
  };
}

export async function daysIn({ timetable }: Staffing, selection: Selection, timeZone: string): Promise<LocalDate[]> {
  return [...new Set((await timetable.outline(selection)).map((start) => localDateOf(start, timeZone)))].sort();
}
