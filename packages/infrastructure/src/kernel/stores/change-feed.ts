import { setTimeout as sleep } from 'node:timers/promises';
import { findRoute } from '../database/route.ts';
import { OperatorError } from '../operator-error.ts';
import { type Ending, listenWhileProven } from './proven-listener.ts';

interface ChangeListener {
  /** From now on no change is missed. Earlier ones may have been. */
  connected(): void;
  /** `cause` is given when the operator should know of it. */
  disconnected(cause?: Error): void;
  /** `key` has the values of the key's columns, or is null when the whole table may have changed. */
  changed(table: string, key: readonly unknown[] | null): void;
}

/** Starts telling the listener of committed changes, and returns the way to stop. */
export type ChangeFeed = (listener: ChangeListener) => () => Promise<void>;

const reconnectMilliseconds = 200;
const longestPauseMilliseconds = 60_000;

const deafness =
  'Notifications from PostgreSQL do not arrive, as happens behind a pooler in transaction mode. ' +
  'Until they do, nothing is held in memory, and every read goes to the database.';

/** The feed of `kernel.announce_changes`. It counts as connected only while notifications are seen to arrive. */
export function listenForChanges(url: string): ChangeFeed {
  return (listener) => {
    const stopped = new AbortController();

    function deliver(payload: string): void {
      try {
        const [table, key] = JSON.parse(payload) as [string, unknown[] | null];
        listener.changed(table, key);
      } catch {
        // Anyone who can connect can send on the channel. What the trigger did not write is no change.
      }
    }

    const running = (async () => {
      for (let timesDeaf = 0; !stopped.signal.aborted; ) {
        const ending = await findRoute(url).then(
          (route) => listenWhileProven(route, { deliver, proven: () => listener.connected() }, stopped.signal),
          (): Ending => 'lost',
        );
        timesDeaf = ending === 'deaf' ? timesDeaf + 1 : 0;
        listener.disconnected(timesDeaf === 1 ? new OperatorError(deafness) : undefined);
        const pause = Math.min(reconnectMilliseconds * 4 ** timesDeaf, longestPauseMilliseconds);
        await sleep(pause, undefined, { signal: stopped.signal }).catch(() => {});
      }
    })();

    return () => {
      stopped.abort();
      return running;
    };
  };
}
