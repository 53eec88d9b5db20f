import fastify, { type FastifyInstance } from 'fastify';
import { tokenHashOf } from '../bearer.ts';
import { logger, settings } from '../settings.ts';
import { adminsByTokenHash } from './maps.ts';
import { serveRoster } from './roster.ts';
import { serveTasks } from './tasks.ts';

declare module 'fastify' {
  interface FastifyRequest {
    actorId: string;
  }
}

const app: FastifyInstance = fastify();

app.decorateRequest('actorId', '');
app.addHook('onResponse', ({ id, method, routeOptions, actorId }, reply, done) => {
  const ms = Math.round(reply.elapsedTime);
  logger.info({ reqId: id, method, route: routeOptions.url, status: reply.statusCode, ms, actorId });
  done();
});
app.get('/readyz', async () => ({ status: 'ready' }));

app.register(async (api) => {
  api.addHook('onRequest', (request, reply, done) => {
    const actorId = adminsByTokenHash.get(tokenHashOf(request.headers.authorization) ?? '');
    if (!actorId) return void reply.code(401).send({ code: 'unauthenticated' });
    request.actorId = actorId;
    done();
  });
  serveRoster(api);
  serveTasks(api);
});

await app.listen({ host: settings.host, port: settings.port });
