import { existsSync, readFileSync } from 'node:fs';

export interface RunningProcess {
  /** Differs between two processes that had the same id, where the system tells us enough. */
  readonly stamp: string;
  readonly command?: string;
}

/** A process that has died and was never reaped, as is usual in containers, does not count as running. */
export function findProcess(pid: number): RunningProcess | undefined {
  if (!(pid > 0)) return undefined;
  try {
    if (!existsSync('/proc/self/stat')) return process.kill(pid, 0) && { stamp: `${pid}` };
    const [, command, rest = ''] = /\((.*)\) (.*)/s.exec(readFileSync(`/proc/${pid}/stat`, 'utf8')) ?? [];
    const fields = rest.split(' ');
    return fields[0] === 'Z' ? undefined : { stamp: `${pid}-${fields[19]}`, command };
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM' ? { stamp: `${pid}` } : undefined;
  }
}

export const ownStamp: string = findProcess(process.pid)?.stamp ?? `${process.pid}`;

export function isRunning(stamp: string): boolean {
  return findProcess(Number.parseInt(stamp, 10))?.stamp === stamp;
}
