import { randomInt } from 'node:crypto';
import type { TicketsPorts } from '@guildhall/application/tickets';
import { type Adapters, createVault } from '../kernel/index.ts';
import { batchRepository, connectionRepository, eventRepository, markRepository, runRepository } from './repository.ts';
import { orderRepository, ticketRepository } from './sales-repository.ts';
import type { Patience } from './vendors/http.ts';

const alphabet = 'ABCDEFGHJKLMNPQRSTUVWXYZ23456789';

export function ticketsPorts({ database, vault = createVault() }: Adapters, patience: Patience = {}): TicketsPorts {
  return {
    ticketEvents: eventRepository(database),
    connections: connectionRepository(database),
    orders: orderRepository(database),
    tickets: ticketRepository(database),
    marks: markRepository(database),
    runs: runRepository(database),
    batches: batchRepository(database),
    vault,
    randomCode: (length) => Array.from({ length }, () => alphabet[randomInt(alphabet.length)]).join(''),

    async vendorCalled(name) {
      const { vendor } = await (name === 'pretix'
        ? import('./vendors/pretix.ts')
        : import('./vendors/ticket-tailor.ts'));
      return vendor({ ...patience, inUnitOfWork: database.inUnitOfWork });
    },
  };
}
