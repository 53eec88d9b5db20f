import { drop } from '@guildhall/domain/spreadsheets';
import { handOver, type MergePart } from '../kernel/index.ts';
import type { SpreadsheetsPorts } from './ports.ts';

/** An unfinished import would run with the rights that it was started with, so it is dropped first. */
export const spreadsheetsMerge = ({ imports, uploads }: SpreadsheetsPorts): MergePart => ({
  async move(merge) {
    for (const unfinished of await imports.unfinished()) {
      if (unfinished.creatorId !== merge.duplicateId) continue;
      await imports.update(drop(unfinished));
      await uploads.purge(unfinished.id);
    }
    await handOver(merge, imports, 'creatorId');
  },
});
