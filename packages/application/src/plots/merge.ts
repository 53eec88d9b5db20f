import type { MergePart } from '../kernel/index.ts';

/** People appear only as the authors of revisions, and a history is never rewritten. */
export const plotsMerge = (): MergePart => ({ move: async () => {} });
