import { combine } from '@guildhall/domain/dues';
import { handOver, type MergePart } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { restated, withdraw } from './standing.ts';

/** The invoice of a period that both have is cancelled, so what was paid twice shows as owed back. */
export function duesMerge(dependencies: Dependencies): MergePart {
  const { subscriptions, periods } = dependencies;
  return {
    async move(merge) {
      const [survivor] = await subscriptions.ofPeople([merge.survivorId]);
      const [duplicate] = await subscriptions.ofPeople([merge.duplicateId]);
      if (!survivor || !duplicate) return handOver(merge, subscriptions, 'personId');

      const all = await periods.ofSubscriptions([survivor.id, duplicate.id]);
      const { subscription, kept, dropped } = combine(survivor, duplicate, all);
      for (const period of dropped) await withdraw(dependencies, merge.actorId, period);
      await periods.updateMany(kept);
      await subscriptions.purge(duplicate.id);
      await subscriptions.updateMany(await restated(dependencies, [subscription]));
    },
  };
}
