import type { MergePart } from '../kernel/index.ts';
import type { BatchesPorts } from './ports.ts';

/**
 * The duplicate's batches would run with the survivor's rights, so they are dropped. What they did is in the audit log.
 * A row about the duplicate stays as it is: an action that was chosen for that record must not reach the other.
 */
export const batchesMerge = ({ batches }: BatchesPorts): MergePart => ({
  async move({ duplicateId }) {
    for (const { id } of await batches.madeBy(duplicateId)) await batches.purge(id);
  },
});
