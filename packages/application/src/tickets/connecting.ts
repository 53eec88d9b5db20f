import { type Id, InvalidInput, RuleViolation } from '@guildhall/domain/kernel';
import {
  type Account,
  type Connection,
  endRun,
  isFollowed,
  type TicketEvent,
  VendorFault,
} from '@guildhall/domain/tickets';
import { pretixAccount, type Run, type TicketsService, ticketTailorAccount } from '../contracts/tickets.ts';
import { type ActorId, type JobType, parse } from '../kernel/index.ts';
import { type Dependencies, todayOf } from './dependencies.ts';
import type { Gateway } from './ports.ts';

export const syncJob: JobType<{ eventId: Id; cause: Run['cause'] }> = { name: 'tickets-sync' };

/** Beyond this many orders, reading the event is cheaper than asking for each. */
export const mostHints = 100;

export async function getConnection({ connections }: Dependencies, eventId: Id): Promise<Connection> {
  const connection = await connections.find(eventId);
  if (!connection) throw new RuleViolation('ticketVendor.none');
  return connection;
}

/** Asks the vendor what the event is, and refuses one whose amounts would be misread. */
export async function reach(
  { vault, vendorCalled }: Dependencies,
  { currency }: TicketEvent,
  connection: Connection,
): Promise<{ gateway: Gateway } & Awaited<ReturnType<Gateway['describe']>>> {
  const key = await vault.open('tickets.key', connection.sealedKey);
  if (key === undefined) throw new VendorFault('noKey');
  const gateway = (await vendorCalled(connection.vendor)).open(connection, key, currency);
  const described = await gateway.describe();
  if (described.currency !== currency) throw new VendorFault('otherCurrency');
  return { gateway, ...described };
}

type UseCases = Pick<
  TicketsService,
  | 'connectPretix'
  | 'connectTicketTailor'
  | 'disconnect'
  | 'test'
  | 'webhookPassword'
  | 'receive'
  | 'requestSync'
  | 'status'
>;

export function connecting(dependencies: Dependencies): UseCases {
  const { ticketEvents, connections, runs, vendorCalled, vault, randomCode, audit, clock, jobs, unitOfWork } =
    dependencies;

  const secretOf = async (connection: Connection | undefined): Promise<string | undefined> =>
    connection?.sealedWebhookSecret ? vault.open('tickets.webhook', connection.sealedWebhookSecret) : undefined;

  /** A run under way would save what it read with the old settings. */
  async function interrupt(eventId: Id): Promise<void> {
    await ticketEvents.lock(eventId);
    for (const run of await runs.ofEvent(eventId))
      if (run.state === 'running') await runs.update(endRun(run, 'interrupted', clock.now()));
  }

  const connect = (actorId: ActorId, eventId: Id, account: Account, key: string, secret?: string | null) =>
    unitOfWork(async () => {
      await interrupt(eventId);
      await connections.upsert({
        ...account,
        eventId,
        sealedKey: await vault.seal('tickets.key', key),
        sealedWebhookSecret: secret ? await vault.seal('tickets.webhook', secret) : null,
        cursor: null,
        readWholeAt: null,
        hinted: [],
        ticketTypes: [],
      });
      await audit.record({
        actorId,
        action: 'ticketEvent.connected',
        subjectId: eventId,
        facts: { vendor: account.vendor },
      });
      await jobs.enqueue(syncJob, [{ eventId, cause: 'resync' }]);
    });

  async function webhookPassword(eventId: Id): Promise<string | undefined> {
    const connection = await connections.find(eventId);
    return connection?.vendor === 'pretix' ? secretOf(connection) : undefined;
  }

  return {
    webhookPassword,

    async connectPretix(actorId, eventId, input) {
      const { organizer, event, token, ...rest } = parse(pretixAccount, input);
      const account = { ...rest, vendor: 'pretix', vendorEvent: `${organizer}/${event}` } as const;
      await connect(actorId, eventId, account, token, (await webhookPassword(eventId)) ?? randomCode(32));
    },

    async connectTicketTailor(actorId, eventId, input) {
      const { url, eventCode, apiKey, signingSecret } = parse(ticketTailorAccount, input);
      const account = { vendor: 'ticketTailor', url, vendorEvent: eventCode, donationProducts: [] } as const;
      await connect(actorId, eventId, account, apiKey, signingSecret);
    },

    disconnect: (actorId, eventId) =>
      unitOfWork(async () => {
        await interrupt(eventId);
        await connections.purge((await getConnection(dependencies, eventId)).eventId);
        await audit.record({ actorId, action: 'ticketEvent.disconnected', subjectId: eventId });
      }),

    test: async (eventId) =>
      (await reach(dependencies, await ticketEvents.get(eventId), await getConnection(dependencies, eventId))).name,

    async receive(eventId, text, proof) {
      const connection = await connections.find(eventId);
      const secret = await secretOf(connection);
      const named =
        connection &&
        secret &&
        (await vendorCalled(connection.vendor)).readWebhook(
          { text, proof },
          { vendorEvent: connection.vendorEvent, secret, now: clock.now() },
        );
      if (!named) throw new InvalidInput([{ field: '', code: 'ticketVendor.badProof' }]);
      if (named.length === 0) return;
      await unitOfWork(async () => {
        const held = await connections.lock(eventId);
        await connections.update({ ...held, hinted: [...new Set([...held.hinted, ...named])].slice(0, mostHints + 1) });
        // One job serves all the hints that come before it starts.
        if (held.hinted.length === 0) await jobs.enqueue(syncJob, [{ eventId, cause: 'webhook' }]);
      });
    },

    requestSync: (actorId, eventId, cause) =>
      unitOfWork(async () => {
        await getConnection(dependencies, eventId);
        // It stands in the table, so the next poll does it if this job finds another run under way.
        if (cause === 'resync') await connections.update({ ...(await connections.lock(eventId)), readWholeAt: null });
        await jobs.enqueue(syncJob, [{ eventId, cause }]);
        await audit.record({ actorId, action: 'ticketEvent.syncRequested', subjectId: eventId, facts: { cause } });
      }),

    async status(eventId) {
      const [event, connection] = [await ticketEvents.get(eventId), await connections.find(eventId)];
      const latest = await runs.ofEvent(eventId);
      if (!connection) return { connection: null, runs: latest };
      const { vendor, url, vendorEvent, donationProducts, ticketTypes } = connection;
      const [takesWebhooks, isPolled] = [
        !!(await secretOf(connection)),
        isFollowed(event, await todayOf(dependencies)),
      ];
      return {
        connection: { vendor, url, vendorEvent, donationProducts, ticketTypes, takesWebhooks, isPolled },
        runs: latest,
      };
    },
  };
}
