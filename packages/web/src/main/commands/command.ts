import type { ParseArgsConfig } from 'node:util';
import { migrate, OperatorError, startEmbeddedServer } from '@guildhall/infrastructure/kernel';
import { type Configuration, surroundingsOf } from '../configuration.ts';
import { composeGuildhall, type Guildhall, type GuildhallOptions } from '../guildhall.ts';
import { migrationsOf } from '../standard.ts';

export interface Invocation {
  /** What the program adds to Guildhall, or keeps off. */
  readonly program: Pick<GuildhallOptions, 'domains' | 'off'>;
  readonly configuration: Configuration;
  readonly values: Readonly<Record<string, unknown>>;
  /** Aborted by Ctrl-C or SIGTERM. */
  readonly stopping: AbortSignal;
}

export interface Command {
  readonly usage: string;
  readonly summary: string;
  readonly options?: ParseArgsConfig['options'];
  /** Names for the arguments that follow the command, all of which must be given. */
  readonly positionals?: readonly string[];
  run(invocation: Invocation): Promise<void>;
}

export function required({ values }: Invocation, name: string): string {
  const value = values[name];
  if (typeof value !== 'string') throw new OperatorError(`--${name} is required.`);
  return value;
}

/** Gives `use` the database's URL, starting the embedded server if need be and letting go of it afterwards. */
export async function withDatabase(
  { configuration, stopping }: Invocation,
  use: (url: string) => Promise<void>,
  onFault: (error: unknown) => void = () => {},
): Promise<void> {
  const { DATABASE_URL, DATA_DIR } = configuration;
  const server = DATABASE_URL ? undefined : await startEmbeddedServer(DATA_DIR, onFault);
  try {
    if (!stopping.aborted) await use(DATABASE_URL ?? (server?.url as string));
  } finally {
    await server?.release();
  }
}

/** For commands that call services. They need no stores, and a site that is running hears of their changes. */
export function withGuildhall(
  invocation: Invocation,
  use: (guildhall: Guildhall, url: string) => Promise<void>,
): Promise<void> {
  return withDatabase(invocation, async (url) => {
    await migrate(url, migrationsOf(invocation.program.domains));
    const guildhall = composeGuildhall({
      ...invocation.program,
      ...surroundingsOf(invocation.configuration),
      url,
      poolSize: 2,
    });
    await unlessStopped(invocation, use(guildhall, url)).finally(guildhall.close);
  });
}

/** Gives up waiting at Ctrl-C. The work is one transaction, which ends with its connection. */
export function unlessStopped({ stopping }: Invocation, work: Promise<void>): Promise<void> {
  return new Promise((resolve, reject) => {
    stopping.addEventListener('abort', () => reject(new OperatorError('Interrupted.')));
    work.then(resolve, reject);
  });
}
