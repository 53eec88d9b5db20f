import type { Sql } from 'postgres';
import { openClient, type Route } from './client.ts';
import { findRoute } from './route.ts';

export interface Pools {
  readonly pool: Sql;
  /** For `isReachable`, which must not wait in the pool's queue. */
  readonly probe: Sql;
  /** The statement that starts a unit of work. */
  readonly begin: string;
}

const limitSeconds = 60;
const limits = { statement_timeout: limitSeconds * 1000, idle_in_transaction_session_timeout: limitSeconds * 1000 };

/** The pools are made at first use, since how depends on the server. A failure to reach it is not remembered. */
export function lazyPools(url: string, size: number): { open(): Promise<Pools>; close(): Promise<void> } {
  let opening: Promise<Pools> | undefined;
  let isClosed = false;
  return {
    open() {
      if (isClosed && !opening) return Promise.reject(new Error('The database has been closed'));
      opening ??= findRoute(url).then(
        (route) => poolsOn(route, size),
        (error: unknown) => {
          opening = undefined;
          throw error;
        },
      );
      return opening;
    },
    async close() {
      isClosed = true;
      const pools = await opening?.catch(() => undefined);
      await Promise.all([pools?.pool.end({ timeout: 5 }), pools?.probe.end({ timeout: 0 })]);
    },
  };
}

function poolsOn(route: Route, max: number): Pools {
  // A pooler refuses these settings on connecting, so behind one each transaction makes them for itself.
  const locally = Object.entries({ ...limits, jit: 'off' }).map(([name, value]) => `set local ${name} = ${value}`);
  const limited = route.isPooled ? { query_timeout: limitSeconds } : { connection: limits };
  return {
    pool: openClient(route, { max, queue_timeout: 10, ...limited }),
    probe: openClient(route, { max: 1, connect_timeout: 1, query_timeout: 1, cancel_timeout: 0.2, idle_timeout: 60 }),
    begin: ['begin', ...(route.isPooled ? locally : [])].join('; '),
  };
}
