import { handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';

/** A bill keeps the name that it was issued to, and an entry whoever booked it. */
export const paymentsMerge = ({ bills }: Dependencies): MergePart => ({
  move: (merge) => handOver(merge, bills, 'personId'),
});
