import { type Id, NotFound, secondsAfter } from '@guildhall/domain/kernel';
import {
  type Connection,
  endRun,
  type Fault,
  isStuck,
  type Run,
  sourceOf,
  type TicketEvent,
  VendorFault,
} from '@guildhall/domain/tickets';
import type { TicketsService } from '../contracts/tickets.ts';
import { localDateOf } from '../kernel/index.ts';
import { mostHints, reach, syncJob } from './connecting.ts';
import type { Dependencies } from './dependencies.ts';
import type { Report } from './ports.ts';
import { reportToBudget } from './sales.ts';
import { store } from './storing.ts';

const runsKept = 30;
/** However well a vendor reports its changes, everything is read again this often. */
const wholeEverySeconds = 24 * 60 * 60;

interface Claim {
  readonly event: TicketEvent;
  /** As it was before the run took its hints. */
  readonly connection: Connection;
  readonly run: Run;
}

/** A run talks to the vendor between short units of work, each of which holds the event. */
export function syncing(dependencies: Dependencies): TicketsService['sync'] {
  const { ticketEvents, connections, orders, runs, audit, campaigns, organisation, clock, jobs, newId, unitOfWork } =
    dependencies;

  const claim = (eventId: Id, cause: Run['cause']): Promise<Claim | undefined> =>
    unitOfWork(async () => {
      if (!(await connections.find(eventId))) return undefined;
      const [event, connection, now] = [await ticketEvents.lock(eventId), await connections.lock(eventId), clock.now()];
      if (cause === 'webhook' && connection.hinted.length === 0) return undefined;
      const running = (await runs.ofEvent(eventId)).find(({ state }) => state === 'running');
      if (running && !isStuck(running, now)) return undefined;
      if (running) await runs.update(endRun(running, 'interrupted', now));
      await connections.update({ ...connection, hinted: [] });
      const counts = { read: 0, added: 0, changed: 0 };
      const run = await runs.insert({
        id: newId(),
        eventId,
        cause,
        state: 'running',
        startedAt: now,
        activeAt: now,
        ...counts,
        fault: null,
      });
      await runs.purgeAllBut(eventId, runsKept);
      return { event, connection, run };
    });

  /** Does nothing for a run that has been ended meanwhile, as a stuck one is. */
  const advance = ({ id, eventId }: Run, step: (run: Run) => Promise<Run>): Promise<Run> =>
    unitOfWork(async () => {
      await ticketEvents.lock(eventId);
      const run = await runs.get(id);
      return run.state === 'running' ? runs.update({ ...(await step(run)), activeAt: clock.now() }) : run;
    });

  async function save(run: Run, source: string, report: Report): Promise<Run> {
    const { timeZone } = await organisation.get();
    const sales = report.orders.map(({ placedAt, ...order }) => ({
      ...order,
      soldOn: localDateOf(placedAt, timeZone),
    }));
    const { read, added, changed } = await store(dependencies, run.eventId, source, sales);
    if (report.usedCodes.length > 0) await campaigns.markUsed(report.usedCodes);
    return { ...run, read: run.read + read, added: run.added + added, changed: run.changed + changed };
  }

  async function end(run: Run, fault: Fault | null): Promise<Run> {
    const { eventId, added, changed } = run;
    const facts = { added: String(added), changed: String(changed) };
    if (added + changed > 0)
      await audit.record({ actorId: null, action: 'ticketEvent.synced', subjectId: eventId, facts });
    if ((await connections.lock(eventId)).hinted.length > 0)
      await jobs.enqueue(syncJob, [{ eventId, cause: 'webhook' }]);
    return endRun(run, fault, clock.now());
  }

  async function follow({ event, connection, run: started }: Claim): Promise<Run> {
    const { cause, startedAt } = started;
    const [source, { readWholeAt, hinted }] = [sourceOf(connection), connection];
    const isDue = cause === 'resync' || !readWholeAt || secondsAfter(readWholeAt, wholeEverySeconds) <= startedAt;
    const from = {
      cursor: isDue ? null : connection.cursor,
      hinted: cause === 'webhook' && !isDue && hinted.length <= mostHints ? hinted : undefined,
    };
    const isWhole = !from.cursor && !from.hinted;
    const { gateway, ticketTypes } = await reach(dependencies, event, connection);

    let [{ cursor }, hasOrders] = [connection, false];
    for await (const report of gateway.read(from)) {
      const run = await advance(started, (current) => save(current, source, report));
      if (run.state !== 'running') return run;
      hasOrders ||= report.orders.length > 0;
      // An empty answer may be a fault, and staying put costs nothing.
      if (report.orders.length > 0) cursor = report.cursor ?? cursor;
    }

    return advance(started, async (run) => {
      const sources = isWhole ? await orders.sourcesIn(event.id) : [];
      if (!hasOrders && sources.includes(source)) return end(run, 'incomplete');
      for (const other of hasOrders ? sources.filter((each) => each !== source) : []) {
        await orders.purgeSource(event.id, other);
        await audit.record({ actorId: null, action: 'ticketEvent.replaced', subjectId: event.id });
      }
      const held = await connections.lock(event.id);
      await connections.update({ ...held, cursor, ticketTypes, readWholeAt: isWhole ? startedAt : held.readWholeAt });
      await reportToBudget(dependencies, event.id);
      return end(run, null);
    });
  }

  return async (eventId, cause) => {
    const claimed = await claim(eventId, cause);
    if (!claimed) return undefined;
    try {
      return await follow(claimed);
    } catch (error) {
      // The event was deleted meanwhile.
      if (error instanceof NotFound) return undefined;
      const failed = await advance(claimed.run, (run) =>
        end(run, error instanceof VendorFault ? error.fault : 'unexpected'),
      );
      if (error instanceof VendorFault) return failed;
      throw error;
    }
  };
}
