import type { OperationsPorts } from '@guildhall/application/operations';
import { type Adapters, failedJobs } from '../kernel/index.ts';
import { alarmRepository } from './repository.ts';
import { type BackupSettings, freeBytesAt, openShelf } from './shelf.ts';

export type { BackupSettings };

export interface Installation {
  /** The folder of the embedded database, if that is in use. */
  readonly dataDirectory: string | undefined;
  readonly trustsProxy: boolean;
}

interface Surroundings extends Adapters {
  readonly url: string;
  readonly baseUrl: () => URL;
  readonly backups?: BackupSettings | undefined;
  readonly installation?: Installation | undefined;
}

export function operationsPorts({ database, url, baseUrl, backups, installation }: Surroundings): OperationsPorts {
  return {
    alarms: alarmRepository(database),
    shelf: backups && openShelf(url, backups),
    machine: {
      baseUrl,
      trustsProxy: installation?.trustsProxy,
      freeBytes: async () => (installation?.dataDirectory ? freeBytesAt(installation.dataDirectory) : undefined),
      failedJobs: () => failedJobs(database),
    },
  };
}
