import type { MergePart } from '../kernel/index.ts';
import { forget } from './keeping.ts';
import type { FactorsPorts } from './ports.ts';

/** Whoever holds the duplicate's passkey must not become the survivor by it. */
export const factorsMerge = (dependencies: FactorsPorts): MergePart => ({
  move: async ({ duplicateId }) => void (await forget(dependencies, duplicateId)),
});
