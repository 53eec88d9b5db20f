import type { Versioned } from '../kernel/index.ts';

export const securities = ['tls', 'starttls', 'none'] as const;

/** The mail server that an Admin has set on the site. */
export interface Server extends Versioned {
  readonly id: string;
  readonly host: string;
  readonly port: number;
  readonly security: (typeof securities)[number];
  readonly username: string | null;
  readonly sealedPassword: string | null;
  readonly from: string;
  readonly perHour: number | null;
}

type Account = Pick<Server, 'host' | 'port' | 'security' | 'username'>;

/** A stored password goes only where, and only as safely as, it was typed for. Otherwise it could be drawn out. */
export function isSameAccount(a: Account, b: Account): boolean {
  return a.host === b.host && a.port === b.port && a.security === b.security && a.username === b.username;
}
