import { join } from 'node:path';
import { OperatorError } from '../operator-error.ts';
import { claim, inTurn } from './claims.ts';
import { openCluster } from './cluster.ts';

export interface EmbeddedServer {
  readonly url: string;
  /** Stops the server, unless another process still uses it. */
  release(): Promise<void>;
}

/**
 * Starts the PostgreSQL in `dataDirectory`, or joins it if the site or another command has. If it dies it is started
 * again, and the last process to leave stops it.
 */
export async function startEmbeddedServer(
  dataDirectory: string,
  onFault: (error: unknown) => void,
): Promise<EmbeddedServer> {
  const cluster = openCluster(dataDirectory);
  const turns = join(dataDirectory, 'locks', 'turns');

  const { url, use } = await inTurn(turns, async () => ({
    url: await cluster.start(),
    use: claim(join(dataDirectory, 'locks', 'users')),
  })).catch((error: NodeJS.ErrnoException) => {
    throw error.syscall ? new OperatorError(`DATA_DIR ${dataDirectory} cannot be used: ${error.message}`) : error;
  });

  let revival: Promise<unknown> | undefined;
  const watch = setInterval(() => {
    if (revival || cluster.isRunning()) return;
    onFault(new Error('The embedded PostgreSQL has stopped, and is being started again'));
    revival = inTurn(turns, cluster.start)
      .catch(onFault)
      .finally(() => {
        revival = undefined;
      });
  }, 500).unref();

  return {
    url,
    async release() {
      clearInterval(watch);
      await revival;
      await inTurn(turns, async () => {
        if (!use.isShared()) await cluster.stop();
        use.release();
      });
    },
  };
}
