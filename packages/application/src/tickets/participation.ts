import { type Id, type LocalDate, RuleViolation } from '@guildhall/domain/kernel';
import { currentOf, type Participation, participationOf, type TicketEvent } from '@guildhall/domain/tickets';
import { declaration, type Standing, type TicketsService } from '../contracts/tickets.ts';
import { byId, parse } from '../kernel/index.ts';
import { type Dependencies, todayOf } from './dependencies.ts';

const isSettled = async ({ tickets }: Dependencies, event: TicketEvent, today: LocalDate): Promise<boolean> =>
  event.endsOn < today && (await tickets.countCheckedIn(event.id)) > 0;

export async function participantsOf(dependencies: Dependencies, eventId: Id): Promise<Record<Participation, Id[]>> {
  const { ticketEvents, tickets, marks } = dependencies;
  const settled = await isSettled(dependencies, await ticketEvents.get(eventId), await todayOf(dependencies));
  const holders = new Set(await tickets.holderIds(eventId));
  const marked = new Map((await marks.ofEvent(eventId)).map(({ personId, state }) => [personId, state]));
  const found: Record<Participation, Id[]> = { notAttending: [], ticketed: [], attended: [], noShow: [] };
  for (const id of new Set([...holders, ...marked.keys()])) {
    const participation = participationOf(marked.get(id), holders.has(id), settled);
    if (participation) found[participation].push(id);
  }
  return found;
}

export function participating(
  dependencies: Dependencies,
): Pick<TicketsService, 'standingsOf' | 'declare' | 'participants'> {
  const { ticketEvents, orders, tickets, marks, audit, unitOfWork } = dependencies;
  return {
    participants: (eventId) => participantsOf(dependencies, eventId),

    async standingsOf(personId) {
      const events = await ticketEvents.all();
      if (events.length === 0) return [];
      const [held, marked, today] = await Promise.all([
        tickets.ofPeople([personId]),
        marks.ofPerson(personId),
        todayOf(dependencies),
      ]);
      const bought = byId(await orders.getByIds(held.map(({ orderId }) => orderId)));
      const standings: Standing[] = [];
      for (const event of events.toSorted((a, b) => b.year - a.year)) {
        const own = held.filter(({ eventId }) => eventId === event.id);
        const mark = marked.find(({ eventId }) => eventId === event.id)?.state;
        const isOver = event.endsOn < today;
        if (!mark && own.length === 0 && (isOver || event !== currentOf(events, today))) continue;
        const isValid = own.some(({ state }) => state === 'valid');
        standings.push({
          event: { id: event.id, name: event.name, year: event.year },
          isOver,
          participation: participationOf(
            mark,
            isValid,
            isValid && !mark && (await isSettled(dependencies, event, today)),
          ),
          tickets: own.map(({ id, type, state, orderId }) => ({
            id,
            type,
            state,
            orderReference: bought.get(orderId)?.reference ?? '',
          })),
        });
      }
      return standings;
    },

    declare: (personId, eventId, input) =>
      unitOfWork(async () => {
        const { notAttending } = parse(declaration, input);
        if ((await ticketEvents.lock(eventId)).endsOn < (await todayOf(dependencies)))
          throw new RuleViolation('ticketEvent.over');
        const mark = (await marks.ofPerson(personId)).find((each) => each.eventId === eventId);
        if (notAttending === (mark?.state === 'notAttending')) return;
        const holds = (await tickets.ofPeople([personId])).some(
          (each) => each.eventId === eventId && each.state === 'valid',
        );
        if (notAttending && (mark || holds)) throw new RuleViolation('ticket.alreadyHeld');
        if (notAttending) await marks.insert({ eventId, personId, state: 'notAttending' });
        else await marks.purge({ eventId, personId });
        await audit.record({
          actorId: personId,
          action: notAttending ? 'ticketEvent.declined' : 'ticketEvent.undeclined',
          subjectId: eventId,
        });
      }),
  };
}
