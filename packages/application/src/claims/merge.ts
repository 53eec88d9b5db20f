import { handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** A claim is still paid into the account that it was submitted with. */
export const claimsMerge = ({ claims }: Dependencies): MergePart => ({
  move: (merge) => handOver(merge, claims, 'personId'),
});
