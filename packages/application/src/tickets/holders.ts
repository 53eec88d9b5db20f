import type { Id } from '@guildhall/domain/kernel';
import type { Order, Ticket } from '@guildhall/domain/tickets';
import type * as contract from '../contracts/tickets.ts';
import { holderChoice, ticketQuery } from '../contracts/tickets.ts';
import { type ActorId, byId, type Page, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { noteParticipation, rematch } from './matching.ts';

type UseCases = Pick<contract.TicketsService, 'get' | 'getByIds' | 'list' | 'listAll' | 'setHolder' | 'resetHolder'>;

function shown(ticket: Ticket, { reference, state, soldOn, revenue, name, email, personId }: Order): contract.Ticket {
  const {
    orderId: _order,
    source: _source,
    borrowed: _borrowed,
    erased: _erased,
    version: _version,
    ...fields
  } = ticket;
  return { ...fields, order: { reference, state, soldOn, revenue, name, email, personId } };
}

export function holderUseCases(dependencies: Dependencies): UseCases {
  const { ticketEvents, orders, tickets, audit, people, unitOfWork } = dependencies;

  async function withOrders(rows: readonly Ticket[]): Promise<contract.Ticket[]> {
    const found = byId(await orders.getByIds(rows.map(({ orderId }) => orderId)));
    return rows.flatMap((ticket) => {
      const order = found.get(ticket.orderId);
      return order ? shown(ticket, order) : [];
    });
  }
  const paged = async ({ total, rows }: Page<Ticket>): Promise<Page<contract.Ticket>> => ({
    total,
    rows: await withOrders(rows),
  });

  async function get(id: Id): Promise<contract.Ticket> {
    const ticket = await tickets.get(id);
    return shown(ticket, await orders.get(ticket.orderId));
  }

  async function decide(
    actorId: ActorId,
    id: Id,
    personId: Id | null,
    match: Ticket['match'],
  ): Promise<contract.Ticket> {
    const ticket = await tickets.get(id);
    await noteParticipation(dependencies, await tickets.updateMany([{ ...ticket, personId, match }]));
    await rematch(dependencies, [ticket.email]);
    const after = await get(id);
    await audit.record({
      actorId,
      action: 'ticket.matched',
      subjectId: id,
      facts: { match: after.match, ...(after.personId && { personId: after.personId }) },
    });
    return after;
  }

  return {
    get,
    getByIds: async (ids) => withOrders(await tickets.getByIds(ids)),
    list: async (eventId, query = {}) =>
      paged(await tickets.list({ ...parse(ticketQuery, query), eventId: (await ticketEvents.get(eventId)).id })),
    listAll: async (paging) => paged(await tickets.list(parse(ticketQuery, paging))),

    setHolder: (actorId, id, input) =>
      unitOfWork(async () => {
        const { personId } = parse(holderChoice, input);
        if (personId) await people.expectActive([personId], 'personId');
        return decide(actorId, id, personId, personId ? 'hand' : 'guest');
      }),
    resetHolder: (actorId, id) => unitOfWork(() => decide(actorId, id, null, 'unknown')),
  };
}
