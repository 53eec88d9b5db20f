import type { MergePart } from '../kernel/index.ts';
import type { ConsentPorts } from './ports.ts';

/** Signatures are append-only, and count for the survivor through the pointer. A restriction is judged afresh from them. */
export const consentMerge = ({ restrictions }: ConsentPorts): MergePart => ({
  async move({ duplicateId }) {
    if (await restrictions.has(duplicateId)) await restrictions.purge(duplicateId);
  },
});
