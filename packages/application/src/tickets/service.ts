import { isFollowed, type TicketEvent } from '@guildhall/domain/tickets';
import { addressesChanged } from '../contracts/people.ts';
import type { TicketsService } from '../contracts/tickets.ts';
import { heedEndings } from '../kernel/index.ts';
import { codesJob, codeUseCases } from './codes.ts';
import { connecting, syncJob } from './connecting.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import { ticketsEndings } from './endings.ts';
import { eventUseCases } from './events.ts';
import { holderUseCases } from './holders.ts';
import { listUseCases } from './lists.ts';
import { rematchEvent, rematchPeople } from './matching.ts';
import { participating } from './participation.ts';
import { personalData } from './personal-data.ts';
import { reportToBudget, salesOf } from './sales.ts';
import { syncing } from './syncing.ts';

export function createTicketsService(dependencies: Dependencies): TicketsService {
  const { ticketEvents, batches, events, jobs } = dependencies;
  const [ofEvents, ofCodes, sync] = [eventUseCases(dependencies), codeUseCases(dependencies), syncing(dependencies)];

  async function followed(): Promise<TicketEvent[]> {
    const today = await todayOf(dependencies);
    return (await ticketEvents.all()).filter((event) => isFollowed(event, today));
  }

  async function poll(): Promise<void> {
    for (const { id } of await followed()) await sync(id, 'poll');
    for (const { id } of await batches.inState('waiting')) await ofCodes.makeCodes(id);
  }

  async function tend(): Promise<void> {
    for (const { id } of await followed()) await rematchEvent(dependencies, id);
    // Past events too, since a budget year may be made long after its days.
    for (const { id } of await ticketEvents.all()) await reportToBudget(dependencies, id);
  }

  heedEndings(events, ticketsEndings, undefined);
  events.subscribe(addressesChanged, ({ personIds, addresses }) => rematchPeople(dependencies, personIds, addresses));
  jobs.every('tickets-poll', 15, poll);
  jobs.every('tickets-tend', 60, tend);
  jobs.handle(syncJob, ({ eventId, cause }) => sync(eventId, cause));
  jobs.handle(codesJob, ({ batchId }) => ofCodes.makeCodes(batchId));

  return {
    ...ofEvents,
    ...ofCodes,
    ...connecting(dependencies),
    ...holderUseCases(dependencies),
    ...listUseCases(dependencies, ofEvents.createEvent),
    ...participating(dependencies),
    ...personalData(dependencies),
    sync,
    poll,
    tend,
    sales: (eventId) => salesOf(dependencies, eventId),
  };
}
