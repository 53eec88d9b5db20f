import { handOver, type MergePart } from '../kernel/index.ts';
import type { MailPorts } from './ports.ts';

export const mailMerge = ({ messages }: MailPorts): MergePart => ({
  move: (merge) => handOver(merge, messages, 'personId'),
});
