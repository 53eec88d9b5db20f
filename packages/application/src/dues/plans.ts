import { expectCoherent, type Plan } from '@guildhall/domain/dues';
import { expectVersion, patch } from '@guildhall/domain/kernel';
import { type DuesService, newPlan, planChanges } from '../contracts/dues.ts';
import { audited, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { restated } from './standing.ts';

const usual = { householdPrice: null, months: 12, yearStarts: null, cutOff: null, graceDays: 30, version: 1 };

export function planKeeping(
  dependencies: Dependencies,
): Pick<DuesService, 'plans' | `${'get' | 'create' | 'update' | 'delete'}Plan`> {
  const { plans, subscriptions, newId, unitOfWork } = dependencies;
  const records = audited(plans, dependencies);
  return {
    plans: () => plans.all(),
    getPlan: (id) => plans.get(id),

    createPlan: (actorId, input) =>
      unitOfWork(async () => {
        const { name, price, ...rest } = parse(newPlan, input);
        return records.insert(expectCoherent(patch<Plan>({ ...usual, id: newId(), name, price }, rest)), {
          actorId,
          action: 'duesPlan.created',
        });
      }),

    updatePlan: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(planChanges, input);
        const before = await plans.get(id);
        expectVersion(before, version);
        const after = await records.update(before, expectCoherent(patch(before, changes)), {
          actorId,
          action: 'duesPlan.updated',
        });
        if (after.graceDays !== before.graceDays || after.months !== before.months) {
          await subscriptions.updateMany(await restated(dependencies, await subscriptions.ofPlan(id)));
        }
        return after;
      }),

    deletePlan: (actorId, id) =>
      unitOfWork(async () => void (await records.purge(id, { actorId, action: 'duesPlan.deleted' }))),
  };
}
