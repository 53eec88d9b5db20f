import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import type { Server } from './server.ts';

interface Resident {
  readonly now: number;
  /** Only Linux keeps it. */
  readonly peak?: number;
}

const megabytes = (kibibytes: string | undefined): number => (Number(kibibytes) * 1024) / 1e6;

export function residentOf({ process: { pid } }: Server): Resident {
  if (process.platform !== 'linux') return { now: megabytes(`${execFileSync('ps', ['-o', 'rss=', '-p', `${pid}`])}`) };
  const status = readFileSync(`/proc/${pid}/status`, 'utf8');
  return { now: megabytes(/VmRSS:\s*(\d+)/.exec(status)?.[1]), peak: megabytes(/VmHWM:\s*(\d+)/.exec(status)?.[1]) };
}
