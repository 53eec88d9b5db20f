import { setImmediate } from 'node:timers/promises';
import type { SpreadsheetsPorts } from '@guildhall/application/spreadsheets';
import type { Adapters } from '../kernel/index.ts';
import { sheetFiles } from './files/sheet-files.ts';
import { importRepository, progressReporter, uploadRepository } from './repository.ts';

export function spreadsheetsPorts({ database }: Adapters): SpreadsheetsPorts {
  return {
    imports: importRepository(database),
    uploads: uploadRepository(database),
    reportProgress: progressReporter(database),
    files: sheetFiles,
    giveWay: () => setImmediate(),
  };
}
