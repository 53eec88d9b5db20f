import type { MergePart } from '../kernel/index.ts';
import type { PostsPorts } from './ports.ts';

export const postsMerge = ({ positions }: PostsPorts): MergePart => ({
  async move({ survivorId, duplicateId }) {
    await positions.updateMany(
      (await positions.ofHolder(duplicateId)).map((post) => ({
        ...post,
        holderIds: [...new Set(post.holderIds.map((id) => (id === duplicateId ? survivorId : id)))],
      })),
    );
  },
});
