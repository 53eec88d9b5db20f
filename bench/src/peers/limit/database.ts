import postgres from 'postgres';
import { settings } from '../settings.ts';

/** Rewrites `2026-03-31 09:30:00.5+00` as ISO 8601, without the cost of a Date. */
const isoOf = (text: string): string => `${text.slice(0, 19).replace(' ', 'T')}.${text.slice(20, -3).padEnd(3, '0')}Z`;

/** The driver prepares each statement once for each connection. */
export const sql = postgres(settings.databaseUrl, {
  max: settings.poolSize,
  connection: { TimeZone: 'UTC', jit: 'off' },
  types: { instant: { to: 1184, from: [1184], serialize: String, parse: isoOf } },
});
