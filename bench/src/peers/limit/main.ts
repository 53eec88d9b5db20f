import fastify, { type FastifyInstance } from 'fastify';
import { tokenHashOf } from '../bearer.ts';
import { logger, settings } from '../settings.ts';
import { adminsByTokenHash, membersByTokenHash } from './maps.ts';
import { serveRoster } from './roster.ts';
import { serveShifts } from './shifts.ts';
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

function serveTo(admitted: ReadonlyMap<string, string>, ...parts: readonly ((api: FastifyInstance) => void)[]): void {
  app.register(async (api) => {
    api.addHook('onRequest', (request, reply, done) => {
      const actorId = admitted.get(tokenHashOf(request.headers.authorization) ?? '');
      if (!actorId) return void reply.code(401).send({ code: 'unauthenticated' });
      request.actorId = actorId;
      done();
    });
    for (const serve of parts) serve(api);
  });
}

serveTo(adminsByTokenHash, serveRoster, serveTasks);
serveTo(membersByTokenHash, serveShifts);

await app.listen({ host: settings.host, port: settings.port });
