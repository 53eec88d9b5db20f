import { handOver, type MergePart } from '../kernel/index.ts';
import type { FeedbackPorts } from './ports.ts';

export const feedbackMerge = ({ reports, replies }: FeedbackPorts): MergePart => ({
  async move(merge) {
    await handOver(merge, reports, 'reporterId');
    await handOver(merge, reports, 'assigneeId');
    await handOver(merge, replies, 'authorId');
  },
});
