import type { Instant } from '@guildhall/domain/kernel';
import type { Alarm, Backup } from '@guildhall/domain/operations';
import type { Repository } from '../kernel/index.ts';

/** The folder that scheduled backups go to. What the operator can mend is thrown as a `RuleViolation`. */
export interface Shelf {
  readonly keep: number;
  /** Newest first. Other files in the folder are left out. */
  list(): Promise<readonly Backup[]>;
  write(now: Instant): Promise<Backup>;
  remove(name: string): Promise<void>;
  freeBytes(): Promise<number>;
}

export interface Machine {
  baseUrl(): { readonly protocol: string; readonly hostname: string; readonly origin: string };
  /** Undefined where the site is part of another program, which decides that. */
  readonly trustsProxy: boolean | undefined;
  /** On the disk of the embedded database. Undefined with an outside one. */
  freeBytes(): Promise<number | undefined>;
  failedJobs(): Promise<readonly string[]>;
}

export interface OperationsPorts {
  readonly alarms: Pick<Repository<Alarm>, 'all' | 'insert' | 'purge'>;
  readonly shelf: Shelf | undefined;
  readonly machine: Machine;
}
