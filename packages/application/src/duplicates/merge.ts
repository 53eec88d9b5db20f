import { pairOf } from '@guildhall/domain/duplicates';
import type { MergePart } from '../kernel/index.ts';
import type { DuplicatesPorts } from './ports.ts';

/** Whoever is not the duplicate is not the survivor either. */
export const duplicatesMerge = ({ pairs }: DuplicatesPorts): MergePart => ({
  async move({ survivorId, duplicateId }) {
    for (const { firstId, secondId, state } of await pairs.ofPerson(duplicateId)) {
      await pairs.purge({ firstId, secondId });
      const otherId = firstId === duplicateId ? secondId : firstId;
      if (otherId !== survivorId) await pairs.upsert({ ...pairOf(survivorId, otherId), state });
    }
  },
});
