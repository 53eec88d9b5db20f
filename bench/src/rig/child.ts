import { type ChildProcess, type StdioOptions, spawn } from 'node:child_process';
import { text } from 'node:stream/consumers';
import { interruption } from './interruption.ts';
import { cli } from './paths.ts';

export type Environment = Readonly<Record<string, string>>;

export interface Child {
  readonly process: ChildProcess;
  /** The exit code, or null after a signal. */
  readonly exited: Promise<number | null>;
  stop(): Promise<void>;
}

const graceMilliseconds = 30_000;

/** Runs this same Node binary. Settings are not inherited, so that a stray DATABASE_URL is never written to. */
export function startNode(args: readonly string[], settings: Environment, stdio: StdioOptions): Child {
  interruption.throwIfAborted();
  const { PATH, TMPDIR } = process.env;
  const child = spawn(process.execPath, args, {
    env: { PATH, TMPDIR, NODE_ENV: 'production', ...settings },
    stdio,
  });
  const exited = new Promise<number | null>((resolve) => child.once('close', resolve));

  async function stop(): Promise<void> {
    child.kill('SIGTERM');
    const impatience = setTimeout(() => child.kill('SIGKILL'), graceMilliseconds);
    await exited;
    clearTimeout(impatience);
  }

  interruption.addEventListener('abort', stop);
  void exited.then(() => interruption.removeEventListener('abort', stop));
  return { process: child, exited, stop };
}

/** Runs a `guildhall` command, and gives what it printed. */
export async function runCommand(databaseUrl: string, ...args: string[]): Promise<string> {
  const { process: child, exited } = startNode([cli, ...args], { DATABASE_URL: databaseUrl }, ['ignore', 'pipe', 2]);
  const output = child.stdout ? await text(child.stdout) : '';
  if ((await exited) !== 0) throw new Error(`guildhall ${args.join(' ')} failed`);
  return output.trim();
}
