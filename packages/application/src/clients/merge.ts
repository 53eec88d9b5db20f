import { handOver, type MergePart } from '../kernel/index.ts';
import type { ClientsPorts } from './ports.ts';

export const clientsMerge = ({ clients }: ClientsPorts): MergePart => ({
  move: (merge) => handOver(merge, clients, 'responsibleId'),
});
