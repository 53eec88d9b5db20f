import { setTimeout as sleep } from 'node:timers/promises';
import { openClient } from '../database/client.ts';

interface ChangeListener {
  /** From now on no change is missed. Earlier ones may have been. */
  connected(): void;
  disconnected(): void;
  /** `key` has the values of the key's columns, or is null when the whole table may have changed. */
  changed(table: string, key: readonly unknown[] | null): void;
}

/** Starts telling the listener of committed changes, and returns the way to stop. */
export type ChangeFeed = (listener: ChangeListener) => () => Promise<void>;

const heartbeatMilliseconds = 1000;
const reconnectMilliseconds = 200;

/** The feed of `kernel.announce_changes`. A heartbeat notices a connection that died without closing. */
export function listenForChanges(url: string): ChangeFeed {
  return (listener) => {
    const stopped = new AbortController();

    function deliver(_channel: string, payload: string): void {
      try {
        const [table, key] = JSON.parse(payload) as [string, unknown[] | null];
        listener.changed(table, key);
      } catch {
        // Anyone who can connect can send on the channel. What the trigger did not write is no change.
      }
    }

    async function listenUntilLost(): Promise<void> {
      const lost = new AbortController();
      const client = openClient(url, {
        max: 1,
        max_lifetime: null,
        connection: { application_name: 'guildhall-listener' },
        onnotify: deliver,
        onclose: () => lost.abort(),
      });
      const end = (): void => lost.abort();
      stopped.signal.addEventListener('abort', end);
      const ended = new Promise((_, reject) => lost.signal.addEventListener('abort', reject));
      ended.catch(() => {});

      async function answered(statement: string): Promise<void> {
        const deadline = setTimeout(end, 2 * heartbeatMilliseconds);
        await Promise.race([ended, client.unsafe(statement)]).finally(() => clearTimeout(deadline));
      }

      try {
        await answered('listen guildhall_changes');
        listener.connected();
        for (;;) {
          await sleep(heartbeatMilliseconds, undefined, { signal: lost.signal });
          await answered('select 1');
        }
      } catch {
        listener.disconnected();
      } finally {
        stopped.signal.removeEventListener('abort', end);
        await client.end({ timeout: 0 });
      }
    }

    const running = (async () => {
      while (!stopped.signal.aborted) {
        await listenUntilLost();
        await sleep(reconnectMilliseconds, undefined, { signal: stopped.signal }).catch(() => {});
      }
    })();

    return () => {
      stopped.abort();
      return running;
    };
  };
}
