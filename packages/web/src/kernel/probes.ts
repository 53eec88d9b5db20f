import type { FastifyInstance } from 'fastify';
import { anyone, when } from './access.ts';
import { admit } from './admission.ts';
import { authenticateBearer } from './api/bearer.ts';
import type { Site } from './options.ts';

export function serveProbes(app: FastifyInstance, site: Site): void {
  const open = { config: { access: anyone }, schema: { hide: true }, logLevel: 'warn' } as const;
  const admins = when(site.readsMetrics);

  app.get('/healthz', open, (_request, reply) => reply.header('cache-control', 'no-store').send({ status: 'alive' }));

  app.get('/readyz', open, async (_request, reply) => {
    reply.header('cache-control', 'no-store');
    if (await site.isReady()) return { status: 'ready' };
    return reply.code(503).header('retry-after', 2).send({ status: 'unavailable' });
  });

  app.get('/metrics', { ...open, config: { access: admins } }, async (request, reply) => {
    await authenticateBearer(site, request);
    await admit(request, admins, site.clock);
    return reply
      .header('cache-control', 'no-store')
      .type('text/plain; version=0.0.4; charset=utf-8')
      .send(await site.metrics());
  });
}
