import type { ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { host, send } from '../client/send.ts';
import { type Environment, startNode } from './child.ts';
import { cli, compiled } from './paths.ts';

export const serverNames = ['guildhall', 'nest', 'limit'] as const;
export type ServerName = (typeof serverNames)[number];

export const poolSize = 10;

// Guildhall gets no flag, as an installed copy does. The peers, whose memory is not judged, have twice its young generation.
const programs: Readonly<Record<ServerName, readonly string[]>> = {
  guildhall: [cli, 'serve'],
  nest: ['--max-semi-space-size=16', join(compiled, 'peers/nest/main.js')],
  limit: ['--max-semi-space-size=16', join(compiled, 'peers/limit/main.js')],
};

const shared: Environment = {
  HOST: host,
  LOG_LEVEL: 'info',
  DATABASE_POOL_SIZE: String(poolSize),
  // The highest that Guildhall allows: its limiter counts every request and refuses none.
  RATE_LIMIT: '1000000000',
};

export interface Server extends AsyncDisposable {
  readonly port: number;
  readonly process: ChildProcess;
  /** From the spawn to the first 200 from /readyz. */
  readonly startMilliseconds: number;
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, host);
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

/** `preload` is a module to load first, which gets a message channel. The log goes to the null device. */
export async function startServer(name: ServerName, settings: Environment, preload?: string): Promise<Server> {
  const port = await freePort();
  const start = performance.now();
  const child = startNode(
    [...(preload ? ['--import', preload] : []), ...programs[name]],
    { ...shared, ...settings, PORT: String(port) },
    preload ? ['ignore', 'ignore', 2, 'ipc'] : ['ignore', 'ignore', 2],
  );
  while ((await send(port, { path: '/readyz' }).catch(() => undefined))?.status !== 200) {
    const ended = child.process.exitCode !== null || child.process.signalCode !== null;
    if (ended || performance.now() - start > 60_000) {
      await child.stop();
      throw new Error(`${name} did not become ready`);
    }
    await sleep(10);
  }
  return {
    port,
    process: child.process,
    startMilliseconds: performance.now() - start,
    [Symbol.asyncDispose]: child.stop,
  };
}
