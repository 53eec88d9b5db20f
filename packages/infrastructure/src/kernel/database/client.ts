import postgres from 'postgres';
import type { Tls } from './tls.ts';

/** How to reach the server, as `findRoute` learned it. */
export interface Route {
  readonly url: string;
  readonly tls: Tls;
  /** Each transaction may then get another session, which has neither our prepared statements nor our settings. */
  readonly isPooled: boolean;
}

const asIs = (value: string): string => value;

/** `2026-03-31 09:30:00.5+00` becomes `2026-03-31T09:30:00.500Z`. Sessions run in UTC, if a pooler lets them. */
function toInstant(text: string): string {
  if (!text.endsWith('+00')) return new Date(text).toISOString();
  return `${text.slice(0, 10)}T${text.slice(11, 19)}.${text.slice(20, -3).padEnd(3, '0')}Z`;
}

/** A driver client whose rows hold what entities hold: instants and dates as ISO strings, and plain numbers. */
export function openClient(route: Route | string, options: postgres.Options<Record<string, never>> = {}): postgres.Sql {
  const { url, tls, isPooled } = typeof route === 'string' ? { url: route, tls: undefined, isPooled: false } : route;
  return postgres(url, {
    ssl: tls,
    ...(isPooled && { prepare: false, max_pipeline: 1 }),
    connect_timeout: 3,
    backoff: (attempt) => Math.min(0.02 * 2 ** attempt, 0.5),
    keep_alive: 15,
    onnotice: () => {},
    ...options,
    types: {
      instant: { to: 1184, from: [1184], serialize: asIs, parse: toInstant },
      date: { to: 1082, from: [1082], serialize: asIs, parse: asIs },
      bigint: { to: 20, from: [20], serialize: String, parse: Number },
      // Drizzle has written the JSON already.
      json: { to: 114, from: [114, 3802], serialize: asIs, parse: JSON.parse },
    },
    connection: {
      application_name: 'guildhall',
      TimeZone: 'UTC',
      DateStyle: 'ISO',
      ...(!isPooled && { jit: 'off' }),
      ...options.connection,
    },
  }) as postgres.Sql;
}
