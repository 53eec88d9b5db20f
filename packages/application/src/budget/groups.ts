import { expectVersion, patch } from '@guildhall/domain/kernel';
import { type BudgetService, groupChanges, newGroup } from '../contracts/budget.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Journal } from './journal.ts';

type UseCases = Pick<BudgetService, `${'locate' | 'create' | 'update' | 'delete'}Group`>;

export function groupUseCases({ years, groups, newId, unitOfWork }: Dependencies, journal: Journal): UseCases {
  return {
    async locateGroup(id) {
      const group = await groups.get(id);
      return { year: await years.get(group.yearId), group };
    },

    createGroup: (actorId, yearId, input) =>
      unitOfWork(async () => {
        const { name, flow = 'expense', restricted = false } = parse(newGroup, input);
        await journal.open(yearId);
        const after = await groups.insert({ id: newId(), yearId, name, flow, restricted, version: 1 });
        await journal.record({ actorId, action: 'budgetGroup.created', yearId, after });
        return after;
      }),

    updateGroup: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(groupChanges, input);
        const before = await groups.lock(id);
        const year = await journal.open(before.yearId);
        expectVersion(before, version);
        const after = await groups.update(patch(before, changes));
        await journal.record({ actorId, action: 'budgetGroup.updated', yearId: year.id, before, after });
        return after;
      }),

    deleteGroup: (actorId, id) =>
      unitOfWork(async () => {
        const year = await journal.open((await groups.lock(id)).yearId);
        const before = await groups.purge(id);
        await journal.record({ actorId, action: 'budgetGroup.deleted', yearId: year.id, before });
      }),
  };
}
