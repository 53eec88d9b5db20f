import { handOver, type MergePart } from '../kernel/index.ts';
import type { TasksPorts } from './ports.ts';

export const tasksMerge = ({ tasks }: TasksPorts): MergePart => ({
  async move(merge) {
    await handOver(merge, tasks, 'assigneeId');
    await handOver(merge, tasks, 'creatorId');
  },
});
