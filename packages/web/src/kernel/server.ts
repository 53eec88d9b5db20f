import { randomUUID } from 'node:crypto';
import fastify, { type FastifyBaseLogger, type FastifyInstance, type FastifyReply, LogController } from 'fastify';
import { describeApi } from './api/openapi.ts';
import { presentAsJson } from './api/problem-details.ts';
import { serveApi } from './api/serve.ts';
import { assetsOf, serveAssets } from './assets.ts';
import { errorHandler } from './error-handler.ts';
import { limitRate, maximumBodyBytes } from './limits.ts';
import type { Site } from './options.ts';
import { servePages } from './pages/serve.ts';
import { serveProbes } from './probes.ts';

interface ServerOptions extends Site {
  readonly logger: FastifyBaseLogger;
  readonly trustProxy: boolean | string;
}

const asJson = errorHandler(presentAsJson);

/** The whole site, not yet listening. */
export function createServer({ logger, trustProxy, ...site }: ServerOptions): FastifyInstance {
  const app = fastify({
    loggerInstance: logger,
    // Fastify's own lines quote the URL, which may hold a link's secret or what someone searched for.
    logController: new LogController({ disableRequestLogging: true }),
    genReqId: () => randomUUID(),
    trustProxy,
    bodyLimit: maximumBodyBytes,
    requestTimeout: 60_000,
    return503OnClosing: false,
    frameworkErrors: (error, request, reply) => void asJson(error, request, reply as FastifyReply),
  });
  serveSite(app, site);
  return app;
}

/** Adds the site to a scope. Its hooks and its error handler reach no route outside that scope. */
export function serveSite(app: FastifyInstance, site: Site): void {
  app.decorateRequest('viewer', undefined);
  app.setErrorHandler(asJson);

  app.addHook('onRoute', ({ method, url, config }) => {
    if (!config?.access) throw new Error(`${method} ${url} does not declare its access`);
  });

  let closing = false;
  app.addHook('preClose', async () => {
    closing = true;
  });
  app.addHook('onSend', (request, reply, payload, done) => {
    reply.header('x-request-id', request.id);
    // A kept-alive connection would hold up the shutdown after its last request is answered.
    if (closing) reply.header('connection', 'close');
    done(null, payload);
  });

  app.addHook('onResponse', (request, reply, done) => {
    const { method, viewer } = request;
    const ms = Math.round(reply.elapsedTime);
    request.log.info({
      method,
      route: request.routeOptions.url,
      status: reply.statusCode,
      ms,
      actorId: viewer?.actor.id,
    });
    done();
  });

  app.register(async (scope) => {
    serveAssets(scope, assetsOf(site.parts));
    serveProbes(scope, site);
    await limitRate(scope, site.requestsPerMinute);
    await describeApi(scope);
    await scope.register(serveApi, site);
    await scope.register(servePages, site);
  });
}
