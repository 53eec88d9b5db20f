import { type Id, mondayOf } from '@guildhall/domain/kernel';
import { type Day, project, type TicketEvent, totalOf, withCosts } from '@guildhall/domain/tickets';
import type { Sales } from '../contracts/tickets.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import { participantsOf } from './participation.ts';

async function daysOf(dependencies: Dependencies, event: TicketEvent): Promise<Record<'actual' | 'projected', Day[]>> {
  const actual = (await dependencies.orders.takingsByDay(event.id)).map((day) => withCosts(event, day));
  return { actual, projected: project(event, actual, await todayOf(dependencies)) };
}

/** A week counts once it is over. Until then, what it has sold is part of its projection. */
export function reportToBudget(dependencies: Dependencies, eventId: Id): Promise<void> {
  const { ticketEvents, budget, unitOfWork } = dependencies;
  return unitOfWork(async () => {
    const event = await ticketEvents.lock(eventId);
    const [{ actual, projected }, monday] = [await daysOf(dependencies, event), mondayOf(await todayOf(dependencies))];
    const days = [...actual, ...projected].map((each) => ({ ...each, projected: each.day >= monday }));
    await budget.recordSales(event.id, event.currency, days);
  });
}

export async function salesOf(dependencies: Dependencies, eventId: Id): Promise<Sales> {
  const { ticketEvents, tickets } = dependencies;
  const event = await ticketEvents.get(eventId);
  const [{ actual, projected }, types, checkedIn, waiting, people] = await Promise.all([
    daysOf(dependencies, event),
    tickets.soldByType(eventId),
    tickets.countCheckedIn(eventId),
    tickets.countWaiting(eventId),
    participantsOf(dependencies, eventId),
  ]);
  const within = (days: readonly Day[], monday: string) => totalOf(days.filter(({ day }) => mondayOf(day) === monday));
  const mondays = [...new Set([...actual, ...projected].map(({ day }) => mondayOf(day)))].sort();
  return {
    total: totalOf(actual),
    projected: totalOf(projected),
    weeks: mondays.map((startsOn) => ({
      startsOn,
      actual: within(actual, startsOn),
      projected: within(projected, startsOn),
    })),
    types,
    checkedIn,
    waiting,
    participation: {
      notAttending: people.notAttending.length,
      ticketed: people.ticketed.length,
      attended: people.attended.length,
      noShow: people.noShow.length,
    },
  };
}
