import { handOver, type MergePart } from '../kernel/index.ts';
import type { NewsPorts } from './ports.ts';

export const newsMerge = ({ articles }: NewsPorts): MergePart => ({
  move: (merge) => handOver(merge, articles, 'authorId'),
});
