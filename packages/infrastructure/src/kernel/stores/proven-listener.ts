import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import { openClient, type Route } from '../database/client.ts';

/** `deaf` means that the server took our statements, and not even the first notification came back. */
export type Ending = 'lost' | 'deaf';

interface Hearer {
  deliver(payload: string): void;
  /** The first proof has come back. */
  proven(): void;
}

const channel = 'guildhall_changes';
const proofEveryMilliseconds = 1000;
const patienceMilliseconds = 2000;

/**
 * Listens for as long as a notification sent each second comes back. It is sent on a second connection, and the first
 * stays silent: a pooler in transaction mode does pass on those that arrive during a client's own statement.
 */
export async function listenWhileProven(route: Route, hearer: Hearer, stopped: AbortSignal): Promise<Ending> {
  if (stopped.aborted) return 'lost';
  const lost = new AbortController();
  const end = (): void => lost.abort();
  const ended = new Promise<never>((_, reject) => lost.signal.addEventListener('abort', reject));
  ended.catch(() => {});
  let awaited: { readonly proof: string; readonly arrive: () => void } | undefined;

  const common = { max: 1, max_lifetime: null, fetch_types: false };
  const sender = openClient(route, { ...common, connection: { application_name: 'guildhall-prover' } });
  const receiver = openClient(route, {
    ...common,
    connection: { application_name: 'guildhall-listener' },
    onnotify: (_, payload) => (payload === awaited?.proof ? awaited.arrive() : hearer.deliver(payload)),
    onclose: end,
  });

  async function inTime(step: Promise<unknown>): Promise<void> {
    const deadline = setTimeout(end, patienceMilliseconds);
    await Promise.race([ended, step]).finally(() => clearTimeout(deadline));
  }

  let [wasSent, wasProven] = [false, false];
  async function prove(): Promise<void> {
    const proof = JSON.stringify([`proof ${randomUUID()}`, null]);
    const arrival = new Promise<void>((arrive) => {
      awaited = { proof, arrive };
    });
    await sender.unsafe(`notify ${channel}, '${proof}'`);
    wasSent = true;
    await arrival;
  }

  stopped.addEventListener('abort', end);
  try {
    await inTime(receiver.unsafe(`listen ${channel}`));
    await inTime(prove());
    wasProven = true;
    hearer.proven();
    for (;;) {
      await sleep(proofEveryMilliseconds, undefined, { signal: lost.signal });
      await inTime(prove());
    }
  } catch {
    return wasSent && !wasProven && !stopped.aborted ? 'deaf' : 'lost';
  } finally {
    stopped.removeEventListener('abort', end);
    await Promise.all([sender, receiver].map((client) => client.end({ timeout: 0 })));
  }
}
