import { expectVersion, type Money, patch, RuleViolation } from '@guildhall/domain/kernel';
import { currentOf, expectSoundDates, type TicketEvent } from '@guildhall/domain/tickets';
import type * as contract from '../contracts/tickets.ts';
import { newTicketEvent, ticketEventChanges } from '../contracts/tickets.ts';
import { parse } from '../kernel/index.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import { reportToBudget } from './sales.ts';

type UseCases = Pick<contract.TicketsService, 'events' | `${'current' | 'get' | 'create' | 'update' | 'delete'}Event`>;

function shown({ feePerTicket, ...event }: TicketEvent): contract.TicketEvent {
  return { ...event, feePerTicket: feePerTicket === null ? null : { amount: feePerTicket, currency: event.currency } };
}

export function amountIn({ currency }: { readonly currency: string }, money: Money, field: string): number {
  if (money.currency !== currency)
    throw new RuleViolation('ticketEvent.otherCurrency', { field, params: { currency } });
  return money.amount;
}

const unset = { salesEndOn: null, capacity: null, feePercent: null, feePerTicket: null, taxPercent: null };

export function eventUseCases(dependencies: Dependencies): UseCases {
  const { ticketEvents, audit, budget, organisation, newId, unitOfWork } = dependencies;
  return {
    events: async () => (await ticketEvents.all()).toSorted((a, b) => b.year - a.year).map(shown),
    getEvent: async (id) => shown(await ticketEvents.get(id)),

    async currentEvent() {
      const event = currentOf(await ticketEvents.all(), await todayOf(dependencies));
      return event && shown(event);
    },

    createEvent: (actorId, input) =>
      unitOfWork(async () => {
        const { feePerTicket: fee, name, year, endsOn, ...fields } = parse(newTicketEvent, input);
        const { currency } = await organisation.get();
        const blank: TicketEvent = { ...unset, id: newId(), name, year, endsOn, currency, version: 1 };
        const feePerTicket = fee && amountIn(blank, fee, 'feePerTicket');
        const event = await ticketEvents.insert(expectSoundDates(patch(blank, { ...fields, feePerTicket })));
        await audit.record({ actorId, action: 'ticketEvent.created', subjectId: event.id });
        return shown(event);
      }),

    updateEvent: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, feePerTicket: fee, ...changes } = parse(ticketEventChanges, input);
        const before = await ticketEvents.lock(id);
        expectVersion(before, version);
        const feePerTicket = fee && amountIn(before, fee, 'feePerTicket');
        const after = await ticketEvents.update(expectSoundDates(patch(before, { ...changes, feePerTicket })));
        await audit.record({
          actorId,
          action: 'ticketEvent.updated',
          subjectId: id,
          before: shown(before),
          after: shown(after),
        });
        await reportToBudget(dependencies, id);
        return shown(after);
      }),

    deleteEvent: (actorId, id) =>
      unitOfWork(async () => {
        const before = await ticketEvents.purge(id);
        await budget.recordSales(id, before.currency, []);
        await audit.record({ actorId, action: 'ticketEvent.deleted', subjectId: id, before: shown(before) });
      }),
  };
}
