import type { MergePart } from '../kernel/index.ts';

/** The log is append-only. Entries stay with the duplicate, and `list` reads them as the survivor's. */
export const auditMerge = (): MergePart => ({ move: async () => {} });
