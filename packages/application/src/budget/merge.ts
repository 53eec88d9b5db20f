import type { MergePart } from '../kernel/index.ts';

/** Only the append-only history names people. It stays with the duplicate, and is exported through the pointer. */
export const budgetMerge = (): MergePart => ({ move: async () => {} });
