import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import type { ConnectionOptions } from 'node:tls';
import postgres from 'postgres';
import { OperatorError } from '../operator-error.ts';

/** False is a plain connection. */
export type Tls = ConnectionOptions | false;

export interface TlsReading {
  /** Without the parameters that were read, so that no driver reads them in a way of its own. */
  readonly url: string;
  /** What to try, in order. */
  readonly choices: readonly Tls[];
}

const modes = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];
/** Spellings that the drivers have, and libpq has not. */
const aliases: Readonly<Record<string, string>> = { true: 'verify-full', false: 'disable', 'no-verify': 'require' };
const ownParameter = /^ssl(mode|rootcert|crl|cert|key|password)?=/;

/** Reads `sslmode` and its files as libpq does: https://www.postgresql.org/docs/current/libpq-ssl.html */
export function readTls(address: string): TlsReading {
  const [base = '', query = ''] = address.split(/\?(.*)/s);
  const rest = query.split('&').filter((pair) => pair && !ownParameter.test(pair));
  const url = rest.length === 0 ? base : `${base}?${rest.join('&')}`;
  const given = new Map(new URLSearchParams(query.replaceAll('+', '%2B')));
  // This opens no connection. It gives the host, and `PGSSLMODE`, as the driver finds them.
  const { host, path, ssl: ambient } = postgres(url).options;

  const isSystemRoot = given.get('sslrootcert') === 'system';
  const spelling = given.get('sslmode') ?? given.get('ssl') ?? String(ambient || (isSystemRoot ? 'true' : 'prefer'));
  const mode = aliases[spelling] ?? spelling;
  if (!modes.includes(mode)) throw new OperatorError(`sslmode must be one of ${modes.join(', ')}.`);
  if (isSystemRoot && mode !== 'verify-full') throw new OperatorError('sslrootcert=system needs sslmode=verify-full.');
  if (mode === 'disable' || path) return { url, choices: [false] };

  const mustVerify = mode.startsWith('verify');
  const ca = isSystemRoot ? undefined : fileOf(given.get('sslrootcert'), 'root.crt', mustVerify);
  const cert = fileOf(given.get('sslcert'), 'postgresql.crt', false);
  const tls: ConnectionOptions = {
    ...(host.length === 1 && { host: host[0] }),
    // A root certificate that is there is used in every mode.
    rejectUnauthorized: mustVerify || ca !== undefined,
    ...(ca && { ca, crl: fileOf(given.get('sslcrl'), 'root.crl', false) }),
    // Without one the public authorities stand in. They sign for anyone, so the name is then always checked.
    ...(ca && mode !== 'verify-full' && { checkServerIdentity: () => undefined }),
    ...(cert && {
      cert,
      key: fileOf(given.get('sslkey'), 'postgresql.key', true),
      passphrase: given.get('sslpassword'),
    }),
  };
  return { url, choices: mode === 'allow' ? [false, tls] : mode === 'prefer' ? [tls, false] : [tls] };
}

function fileOf(named: string | undefined, usual: string, isNeeded: boolean): Buffer | undefined {
  const path = named || join(homedir(), '.postgresql', usual);
  if (!existsSync(path) && !(named && isNeeded)) return undefined;
  try {
    return readFileSync(path);
  } catch (error) {
    throw new OperatorError(`Cannot read ${path}, for the database's TLS (${(error as NodeJS.ErrnoException).code}).`);
  }
}
