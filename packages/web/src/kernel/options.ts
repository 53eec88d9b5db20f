import type { Clock, Idempotency } from '@guildhall/application/kernel';
import type { Actor } from '@guildhall/domain/kernel';
import type { Access } from './access.ts';
import type { Exporter } from './grid/export.ts';
import type { Authenticate, Part, Viewer } from './module.ts';

export interface Site {
  readonly parts: readonly Part[];
  /** The names of the parts that are off now. Their routes answer 404, and they add nothing to any page. */
  readonly switchedOff: () => Promise<ReadonlySet<string>>;
  readonly authenticate: Authenticate;
  readonly signOut: (viewer: Viewer) => Promise<void>;
  readonly organisation: () => Promise<{ readonly name: string; readonly timeZone: string }>;
  readonly exporter: Exporter;
  readonly idempotency: Idempotency;
  readonly clock: Clock;
  /** Where members reach the site. Links are made from it, never from the Host header. */
  readonly baseUrl: () => URL;
  readonly requestsPerMinute: number;
  /** Leaves unknown addresses to the app that the site is mounted in. */
  readonly leaveNotFound?: boolean;
  readonly isReady: () => Promise<boolean>;
  /** In the Prometheus text format. */
  readonly metrics: () => Promise<string>;
  readonly readsMetrics: (actor: Actor) => boolean;
}

declare module 'fastify' {
  interface FastifyRequest {
    viewer: Viewer | undefined;
  }
  interface FastifyContextConfig {
    access?: Access;
    uploadBytes?: number;
    bySecret?: true;
    signatureHeader?: string;
  }
}
