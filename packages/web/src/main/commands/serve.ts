import { once } from 'node:events';
import { OperatorError } from '@guildhall/infrastructure/kernel';
import type { FastifyInstance } from 'fastify';
import { type Configuration, surroundingsOf } from '../configuration.ts';
import { openGuildhall } from '../guildhall.ts';
import { createLogger } from '../logger.ts';
import { composeSite, siteUrl } from '../site.ts';
import { type Command, withDatabase } from './command.ts';
import { keepHeapSmall } from './heap.ts';

const graceMilliseconds = 20_000;

export const serve: Command = {
  usage: 'serve',
  summary: 'Migrate the database and serve the site',
  async run(invocation) {
    keepHeapSmall();
    const { configuration, stopping } = invocation;
    const logger = createLogger(configuration);
    const onFault = (error: unknown): void => logger.warn({ err: error }, 'a background fault; recovering');

    async function serveFrom(url: string): Promise<void> {
      let app: FastifyInstance | undefined;
      const guildhall = await openGuildhall({
        ...invocation.program,
        url,
        poolSize: configuration.DATABASE_POOL_SIZE,
        ...surroundingsOf(configuration),
        baseUrl: () => siteUrl(app, configuration),
        onFault,
      });
      try {
        app = composeSite(guildhall, configuration, logger);
        await listen(app, configuration);
        const [address, secret] = [siteUrl(app, configuration), await guildhall.services.setup.begin()];
        const setUp = secret ? `Set it up with this link, which works once:\n\n  ${address}setup/${secret}\n\n` : '';
        process.stdout.write(`Guildhall is running at ${address}\n${setUp}`);
        if (!stopping.aborted) await once(stopping, 'abort');
      } finally {
        const impatience = setTimeout(() => app?.server.closeAllConnections(), graceMilliseconds);
        await app?.close();
        clearTimeout(impatience);
        await guildhall.close();
      }
    }

    await withDatabase(invocation, serveFrom, onFault);
  },
};

async function listen(app: FastifyInstance, { HOST, PORT }: Configuration): Promise<void> {
  try {
    await app.listen({ host: HOST, port: PORT });
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    if (code === 'EADDRINUSE')
      throw new OperatorError(`Port ${PORT} on ${HOST} is taken. Stop what uses it, or set PORT to another.`);
    throw new OperatorError(`Cannot listen on HOST ${HOST} and PORT ${PORT} (${code}).`);
  }
}
