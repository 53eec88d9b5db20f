import type { MergePart } from '../kernel/index.ts';
import type { WebhooksPorts } from './ports.ts';

/** Receivers know the duplicate by its own id, so what they are yet to be told of it stays under that id. */
export const webhooksMerge = ({ deliveries }: WebhooksPorts): MergePart => ({
  move: ({ duplicateId }) => deliveries.purgeAbout(duplicateId),
});
