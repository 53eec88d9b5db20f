import { handOver, type Kernel, type MergePart } from '../kernel/index.ts';
import type { OrdersPorts } from './ports.ts';

export const ordersMerge = ({ orders, baskets, items, clock }: OrdersPorts & Kernel): MergePart => ({
  async move(merge) {
    await handOver(merge, orders, 'personId');
    if (!(await baskets.exists(merge.duplicateId))) return;
    await baskets.upsert({ holder: merge.survivorId, touchedAt: clock.now() });
    await handOver(merge, items, 'holder', ['productId']);
    await baskets.purge(merge.duplicateId);
  },
});
