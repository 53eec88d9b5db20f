import { destination, type Logger, pino } from 'pino';

function setting(name: string): string {
  const value = process.env[name];
  if (!value) throw new Error(`${name} is not set`);
  return value;
}

/** The peers read the settings that Guildhall reads, so that one environment serves all three. */
export const settings = {
  host: setting('HOST'),
  port: Number(setting('PORT')),
  databaseUrl: setting('DATABASE_URL'),
  poolSize: Number(setting('DATABASE_POOL_SIZE')),
} as const;

/** Buffered, as Guildhall's is. */
export const logger: Logger = pino({ level: setting('LOG_LEVEL'), base: null }, destination({ sync: false }));
