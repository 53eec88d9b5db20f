import type { MergePart } from '../kernel/index.ts';
import type { CampsPorts } from './ports.ts';

export const campsMerge = ({ camps }: CampsPorts): MergePart => ({
  async move({ survivorId, duplicateId }) {
    for (const camp of await camps.lockLedBy(duplicateId)) {
      await camps.update({
        ...camp,
        leadIds: [...new Set(camp.leadIds.map((id) => (id === duplicateId ? survivorId : id)))],
      });
    }
  },
});
