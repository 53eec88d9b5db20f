import type { MergePart } from '../kernel/index.ts';
import { release } from './connections.ts';
import type { Dependencies } from './dependencies.ts';

/** The duplicate's ways in are revoked, not handed over. */
export const ssoMerge = (dependencies: Dependencies): MergePart => ({
  move: ({ duplicateId }) => release(dependencies, duplicateId),
});
