import { destination, type Logger, pino } from 'pino';
import type { Configuration } from './configuration.ts';

/** An error's other properties are left out, since libraries hang requests and values on them. */
function describeError(error: Error & { code?: string }): object {
  return { type: error?.name, code: error?.code, message: error?.message, stack: error?.stack };
}

/** JSON lines on standard output. */
export function createLogger({ LOG_LEVEL }: Configuration): Logger {
  return pino({ level: LOG_LEVEL, base: null, serializers: { err: describeError } }, destination({ sync: false }));
}
