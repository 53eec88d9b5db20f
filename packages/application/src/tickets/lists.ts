import { type Id, RuleViolation } from '@guildhall/domain/kernel';
import { listSource, type Order, type Ticket, type TicketEvent } from '@guildhall/domain/tickets';
import { type Attendee, attendee, type TicketsService } from '../contracts/tickets.ts';
import { type ActorId, byId, parse } from '../kernel/index.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import { amountIn } from './events.ts';
import { reportToBudget } from './sales.ts';
import { type Sale, store } from './storing.ts';

const orderStates = { valid: 'paid', pending: 'pending', void: 'cancelled' } as const;

function rowOf({ year, currency }: TicketEvent, ticket: Ticket, order: Order | undefined): Attendee & { id: Id } {
  const { id, reference, name, email, type, state, checkedIn } = ticket;
  const sold = order && { soldOn: order.soldOn, price: { amount: order.revenue, currency } };
  return {
    id,
    year,
    reference,
    state,
    checkedIn,
    ...sold,
    ...(name && { name }),
    ...(email && { email }),
    ...(type && { type }),
  };
}

/** A row of a list is an order of one ticket, which its attendee bought. */
export function listUseCases(
  dependencies: Dependencies,
  createEvent: TicketsService['createEvent'],
): Pick<TicketsService, 'listed' | 'importList'> {
  const { ticketEvents, connections, orders, tickets, audit, organisation, randomCode, unitOfWork } = dependencies;

  const eventIn = async (year: number) => (await ticketEvents.all()).find((event) => event.year === year);
  const hasVendor = async (eventId: Id): Promise<boolean> =>
    !!(await connections.find(eventId)) || (await orders.sourcesIn(eventId)).some((source) => source !== listSource);

  async function rowsOf(event: TicketEvent, listed: readonly Ticket[]): Promise<(Attendee & { id: Id })[]> {
    const bought = byId(await orders.getByIds(listed.map(({ orderId }) => orderId)));
    return listed.map((ticket) => rowOf(event, ticket, bought.get(ticket.orderId)));
  }

  async function importYear(actorId: ActorId, year: number, rows: readonly Attendee[]): Promise<void> {
    const { id } =
      (await eventIn(year)) ??
      (await createEvent(actorId, {
        year,
        name: `${(await organisation.get()).name.slice(0, 90)} ${year}`,
        endsOn: `${year}-12-31`,
      }));
    const [event, today] = [await ticketEvents.lock(id), await todayOf(dependencies)];
    if (await hasVendor(id))
      throw new RuleViolation('ticket.yearHasVendor', { field: 'year', params: { year: String(year) } });
    const known = await tickets.withReferences(
      id,
      listSource,
      rows.flatMap(({ reference }) => reference ?? []),
    );
    const stored = new Map<string | undefined, Attendee>(
      (await rowsOf(event, known)).map((row) => [row.reference, row]),
    );

    const isOver = event.endsOn < today;
    const sales = rows.map((row): Sale => {
      const {
        reference = randomCode(10),
        state = 'valid',
        checkedIn = false,
        type = null,
        price,
        ...rest
      } = { ...stored.get(row.reference), ...row };
      const who = { reference, name: rest.name ?? null, email: rest.email?.toLowerCase() ?? null };
      const amounts = { revenue: price ? amountIn(event, price, 'price') : 0, tax: 0, donation: 0 };
      const soldOn = rest.soldOn ?? (isOver ? event.endsOn : today);
      return { ...who, ...amounts, soldOn, state: orderStates[state], tickets: [{ ...who, type, state, checkedIn }] };
    });
    const { added, changed } = await store(dependencies, id, listSource, sales);
    await audit.record({
      actorId,
      action: 'ticketEvent.imported',
      subjectId: id,
      facts: { added: String(added), changed: String(changed) },
    });
    await reportToBudget(dependencies, id);
  }

  return {
    async listed(year) {
      const event = await eventIn(year);
      if (!event) return [];
      return (await hasVendor(event.id)) ? undefined : rowsOf(event, await tickets.ofEvent(event.id));
    },

    importList: (actorId, inputs) =>
      unitOfWork(async () => {
        const rows = inputs.map((input) => parse(attendee, input));
        for (const year of [...new Set(rows.map((row) => row.year))].sort())
          await importYear(
            actorId,
            year,
            rows.filter((row) => row.year === year),
          );
      }),
  };
}
