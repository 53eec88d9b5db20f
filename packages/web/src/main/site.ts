import type { AddressInfo } from 'node:net';
import type { Kind } from '@guildhall/application/contracts/spreadsheets';
import { organisationPolicy } from '@guildhall/application/organisation';
import { importsPolicy } from '@guildhall/application/spreadsheets';
import { NotFound } from '@guildhall/domain/kernel';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import type { Site } from '../kernel/options.ts';
import { createServer, serveSite } from '../kernel/server.ts';
import { actorOf } from './actors.ts';
import { baseUrlOf, type Configuration, readConfiguration } from './configuration.ts';
import type { Guildhall } from './guildhall.ts';

export interface GuildhallSiteOptions {
  readonly guildhall: Guildhall;
  /** Where members reach the site. Links and cookies are made from it. */
  readonly baseUrl: () => URL;
  /** For each person, or each stranger's address. The default is that of `RATE_LIMIT`. */
  readonly requestsPerMinute?: number;
  /** Set this if the app has a not-found handler at its root, since Fastify allows one only. */
  readonly leaveNotFound?: boolean;
}

export function siteUrl(app: FastifyInstance | undefined, configuration: Configuration): URL {
  return baseUrlOf(configuration, (app?.server.address() as AddressInfo | null)?.port);
}

export function composeSite(
  guildhall: Guildhall,
  configuration: Configuration,
  logger: FastifyBaseLogger,
): FastifyInstance {
  const { TRUST_PROXY: trustProxy, RATE_LIMIT: requestsPerMinute } = configuration;
  const site = siteOf({ guildhall, baseUrl: () => siteUrl(app, configuration), requestsPerMinute });
  const app: FastifyInstance = createServer({ ...site, logger, trustProxy });
  return app;
}

/** The site as a Fastify plugin. It loads missing reference data; starting and closing `guildhall` is left to the caller. */
export async function guildhallSite(app: FastifyInstance, options: GuildhallSiteOptions): Promise<void> {
  if (app.prefix) throw new Error(`Guildhall cannot be mounted under ${app.prefix}: its links start at the root.`);
  // The rest of the app should start even while this database is away.
  app.addHook('onReady', () =>
    options.guildhall.composition
      .prepare()
      .catch((err: unknown) => app.log.error({ err }, 'reference data was not loaded')),
  );
  serveSite(app, siteOf(options));
}

function unlessGone(error: unknown): void {
  if (!(error instanceof NotFound)) throw error;
}

function siteOf({ guildhall, baseUrl, requestsPerMinute, leaveNotFound }: GuildhallSiteOptions): Site {
  const { services, database, idempotency, clock, metrics, composition } = guildhall;
  return {
    parts: composition.parts(),
    switchedOff: composition.switchedOff,
    async authenticate(secret) {
      const credential = await services.identity.authenticate(secret);
      if (!credential) return undefined;
      const { id: credentialId, kind, personId, createdAt, readOnly, inBrowser } = credential;
      const actor = await actorOf(services, personId);
      if (kind === 'token') return { credentialId, actor, readOnly };
      const lacksFactor = await services.factors.isLacking(actor);
      return { credentialId, actor, signedInAt: createdAt, inBrowser, lacksFactor };
    },
    signOut: ({ actor, credentialId }) => services.identity.revoke(actor.id, credentialId).catch(unlessGone),
    organisation: services.organisation.get,
    exporter: {
      isSensitive: (kind) => kind === 'people',
      exportTable: services.spreadsheets.exportTable,
      exportRecords: (kind: Kind, records, options, actor) =>
        services.spreadsheets.exportRecords(kind, records, options, actor && importsPolicy.reach(actor)),
    },
    idempotency,
    clock,
    baseUrl,
    requestsPerMinute: requestsPerMinute ?? readConfiguration({}).RATE_LIMIT,
    leaveNotFound,
    isReady: database.isReachable,
    metrics: metrics.render,
    readsMetrics: organisationPolicy.change,
  };
}
