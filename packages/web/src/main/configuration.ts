import { isIP } from 'node:net';
import { join, resolve } from 'node:path';
import { OperatorError, type SecretKeys } from '@guildhall/infrastructure/kernel';
import type { SmtpSettings } from '@guildhall/infrastructure/mail';
import { z } from 'zod';
import type { Surroundings } from './domain.ts';

function whole(min: number, max: number) {
  const error = `a whole number from ${min} to ${max}`;
  return z.string().regex(/^\d+$/, error).transform(Number).pipe(z.number(error).min(min, error).max(max, error));
}

function url(protocols: RegExp, error: string, isSound: (url: URL) => boolean = () => true): z.ZodString {
  return z.string().refine((text) => URL.canParse(text) && protocols.test(text) && isSound(new URL(text)), error);
}

function isProxy(text: string): boolean {
  const [address = '', bits = '1', ...rest] = text.trim().split('/');
  const limit = isIP(address) === 4 ? 32 : 128;
  const isRange =
    isIP(address) !== 0 && /^\d+$/.test(bits) && Number(bits) >= 1 && Number(bits) <= limit && rest.length === 0;
  return isRange || ['loopback', 'linklocal', 'uniquelocal'].includes(text.trim());
}

const logLevels = ['fatal', 'error', 'warn', 'info', 'debug', 'silent'] as const;

// Each message finishes the sentence "NAME must be …".
const settings = z.object({
  HOST: z
    .string()
    .regex(/^[\w.:-]+$/, 'a host name or an IP address')
    .default('127.0.0.1'),
  PORT: whole(0, 65_535).default(3000),
  BASE_URL: url(
    /^https?:/,
    'an address with no path, such as https://example.org',
    ({ href, origin }) => href === `${origin}/`,
  ).optional(),
  DATABASE_URL: url(/^postgres(ql)?:/, 'an address such as postgres://user:password@host/database').optional(),
  DATABASE_POOL_SIZE: whole(1, 500).default(10),
  SMTP_URL: url(/^smtps?:/, 'an address such as smtps://user:password@host').optional(),
  GOOGLE_API_URL: url(/^https?:/, 'an address with no path', ({ href, origin }) => href === `${origin}/`).optional(),
  MAIL_FROM: z.email('an email address').optional(),
  MAIL_PER_HOUR: whole(1, 10_000_000).optional(),
  STRIPE_API_URL: url(/^https?:/, 'an address with no path', ({ href, origin }) => href === `${origin}/`).optional(),
  SECRET_KEY: z
    .string()
    .regex(/^[^\s,]{32,}(,[^\s,]{32,})*$/, 'at least 32 random characters, or several such keys with commas between')
    .optional(),
  DATA_DIR: z
    .string()
    .default('data')
    .transform((path) => resolve(path))
    .refine(
      (path) => !/[\\/]node_modules([\\/]|$)/.test(path),
      'a folder outside node_modules, which an install may empty',
    ),
  BACKUP_DIR: z
    .string()
    .refine((path) => !/(^|[\\/])node_modules([\\/]|$)/.test(path), 'a folder outside node_modules, or off')
    .optional(),
  BACKUP_KEEP: whole(1, 1000).optional(),
  BACKUP_RECIPIENTS: z
    .string()
    .regex(/^age1[a-z\d]{50,}(,age1[a-z\d]{50,})*$/, 'public keys of age, which start with age1, with commas between')
    .optional(),
  TRUST_PROXY: z
    .string()
    .refine(
      (text) => text === 'true' || text === 'false' || text.split(',').every(isProxy),
      "true, false, or the proxies' addresses with commas between",
    )
    .default('false')
    .transform((text) => (text === 'true' || text === 'false' ? text === 'true' : text)),
  WEBHOOKS_ALLOW_PRIVATE: z.enum(['true', 'false'], 'true or false').optional(),
  RATE_LIMIT: whole(1, 1_000_000_000).default(1200),
  LOG_LEVEL: z.enum(logLevels, `one of ${logLevels.join(', ')}`).default('info'),
});

export type Configuration = Readonly<z.output<typeof settings>>;

/** The one place that reads the environment. An empty setting counts as unset, and no value is ever echoed. */
export function readConfiguration(
  environment: Readonly<Record<string, string | undefined>> = process.env,
): Configuration {
  const result = settings.safeParse(
    Object.fromEntries(Object.entries(environment).filter(([, value]) => value !== '')),
  );
  if (result.success) {
    const { DATABASE_URL } = result.data;
    return DATABASE_URL ? { ...result.data, DATABASE_URL: withTlsSettings(DATABASE_URL, environment) } : result.data;
  }
  throw new OperatorError(
    result.error.issues.map(({ path, message }) => `${String(path[0])} must be ${message}.`).join(' '),
  );
}

/** As in libpq, `PGSSLMODE` and its like stand in for parameters that the address leaves out. */
function withTlsSettings(address: string, environment: Readonly<Record<string, string | undefined>>): string {
  const given = new URL(address).searchParams;
  return ['sslmode', 'sslrootcert', 'sslcrl', 'sslcert', 'sslkey'].reduce((url, name) => {
    const value = environment[`PG${name.toUpperCase()}`];
    if (!value || given.has(name) || (name === 'sslmode' && given.has('ssl'))) return url;
    return `${url}${url.includes('?') ? '&' : '?'}${name}=${encodeURIComponent(value)}`;
  }, address);
}

/** `port` is the one that the server really got, which differs from the setting when that is 0. */
export function baseUrlOf({ BASE_URL, HOST, PORT }: Configuration, port: number = PORT): URL {
  const host = HOST === '0.0.0.0' || HOST === '::' ? 'localhost' : HOST;
  return new URL(BASE_URL ?? `http://${isIP(host) === 6 ? `[${host}]` : host}:${port}`);
}

function smtpOf(configuration: Configuration): SmtpSettings | undefined {
  const { SMTP_URL: url, MAIL_FROM: from = `guildhall@${baseUrlOf(configuration).hostname}` } = configuration;
  return url ? { url, from, perHour: configuration.MAIL_PER_HOUR } : undefined;
}

/** Instances that share an outside database share no folder, so a key of their own making would differ on each. */
function secretKeysOf({ SECRET_KEY, DATABASE_URL, DATA_DIR }: Configuration): SecretKeys {
  return SECRET_KEY?.split(',') ?? (DATABASE_URL ? [] : { file: join(DATA_DIR, 'secret.key') });
}

export const recipientsOf = ({ BACKUP_RECIPIENTS }: Configuration): string[] => BACKUP_RECIPIENTS?.split(',') ?? [];

function backupsOf(configuration: Configuration): Surroundings['backups'] {
  const { DATABASE_URL, DATA_DIR, BACKUP_DIR, BACKUP_KEEP: keep = 14 } = configuration;
  const folder = BACKUP_DIR ?? (DATABASE_URL ? 'off' : join(DATA_DIR, 'backups'));
  return folder === 'off' ? undefined : { folder: resolve(folder), keep, recipients: recipientsOf(configuration) };
}

/** What the settings say of the world outside, for a command or the server. */
export const surroundingsOf = (configuration: Configuration): Surroundings & { readonly secretKeys: SecretKeys } => ({
  smtp: smtpOf(configuration),
  stripeUrl: configuration.STRIPE_API_URL,
  privateWebhooks: configuration.WEBHOOKS_ALLOW_PRIVATE === 'true',
  secretKeys: secretKeysOf(configuration),
  baseUrl: () => baseUrlOf(configuration),
  backups: backupsOf(configuration),
  google: { url: configuration.GOOGLE_API_URL },
  installation: {
    dataDirectory: configuration.DATABASE_URL ? undefined : configuration.DATA_DIR,
    trustsProxy: configuration.TRUST_PROXY !== false,
  },
});
