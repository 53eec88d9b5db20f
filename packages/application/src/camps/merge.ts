import { handOver, type MergePart } from '../kernel/index.ts';
import type { CampsPorts } from './ports.ts';

export const campsMerge = ({ camps, extras }: CampsPorts): MergePart => ({
  async move(merge) {
    const { survivorId, duplicateId } = merge;
    if (extras) await handOver(merge, extras.enquiries, 'senderId');
    for (const camp of await camps.lockLedBy(duplicateId)) {
      await camps.update({
        ...camp,
        leadIds: [...new Set(camp.leadIds.map((id) => (id === duplicateId ? survivorId : id)))],
      });
    }
  },
});
