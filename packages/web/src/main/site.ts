import type { AddressInfo } from 'node:net';
import type { FastifyBaseLogger, FastifyInstance } from 'fastify';
import { authenticator } from '../identity/index.ts';
import { createServer } from '../kernel/server.ts';
import { actorInTeams } from '../teams/index.ts';
import { baseUrlOf, type Configuration } from './configuration.ts';
import type { Guildhall } from './guildhall.ts';
import { composeModules } from './modules.ts';

export function siteUrl(app: FastifyInstance | undefined, configuration: Configuration): URL {
  return baseUrlOf(configuration, (app?.server.address() as AddressInfo | null)?.port);
}

export function composeSite(
  guildhall: Guildhall,
  configuration: Configuration,
  logger: FastifyBaseLogger,
): FastifyInstance {
  const { services, database, idempotency, clock, metrics } = guildhall;
  const app: FastifyInstance = createServer({
    modules: composeModules(services),
    authenticate: authenticator(services, actorInTeams(services)),
    organisation: services.organisation.get,
    idempotency,
    clock,
    logger,
    baseUrl: () => siteUrl(app, configuration),
    trustProxy: configuration.TRUST_PROXY,
    requestsPerMinute: configuration.RATE_LIMIT,
    isReady: database.isReachable,
    metrics: metrics.render,
  });
  return app;
}
