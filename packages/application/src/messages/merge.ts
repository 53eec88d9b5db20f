import { handOver, type MergePart } from '../kernel/index.ts';
import type { MessagesPorts } from './ports.ts';

export const messagesMerge = ({ mailings, deliveries }: MessagesPorts): MergePart => ({
  async move(merge) {
    const { survivorId, duplicateId } = merge;
    await handOver(merge, mailings, 'authorId');
    await handOver(merge, deliveries, 'personId', ['mailingId']);
    await mailings.updateMany(
      (await mailings.naming(duplicateId)).map((mailing) => ({
        ...mailing,
        personIds: [...new Set(mailing.personIds.map((id) => (id === duplicateId ? survivorId : id)))],
      })),
    );
  },
});
