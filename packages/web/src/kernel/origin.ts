import type { FastifyRequest } from 'fastify';

// First match wins: every browser also claims to be those below it.
const browsers = { Edge: /Edg/, Opera: /OPR/, Firefox: /Firefox|FxiOS/, Chrome: /Chrom|CriOS/, Safari: /Safari/ };
const systems = { Android: /Android/, iOS: /iPhone|iPad/, Windows: /Windows/, macOS: /Mac OS/, Linux: /Linux/ };

export interface Origin {
  readonly address: string;
  /** Such as `Firefox · Android`: enough to recognise one's own sign-in, and no more. Empty if unknown. */
  readonly device: string;
  readonly host?: string | undefined;
  readonly via?: 'browser';
}

export function originOf({ ip, host, headers }: FastifyRequest): Origin {
  const match = (patterns: Record<string, RegExp>): string | undefined =>
    Object.entries(patterns).find(([, pattern]) => pattern.test(headers['user-agent'] ?? ''))?.[0];
  return { address: ip, host, device: [match(browsers), match(systems)].filter(Boolean).join(' · ') };
}
