import { type Category, salesSourcesFor } from '@guildhall/domain/budget';
import { expectVersion, InvalidInput, patch } from '@guildhall/domain/kernel';
import { type BudgetService, categoryChanges, newCategory } from '../contracts/budget.ts';
import { type ActorId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Journal } from './journal.ts';

type UseCases = Pick<BudgetService, `${'locate' | 'create' | 'update' | 'delete'}Category`>;

export function categoryUseCases(dependencies: Dependencies, journal: Journal): UseCases {
  const { years, groups, categories, teams, notifications, payments, newId, unitOfWork } = dependencies;

  /** Checks the category's new team, and tells its coordinators unless the category is kept from them. */
  async function entrust(actorId: ActorId, { id, name, groupId, teamId }: Category): Promise<void> {
    if (teamId === null) return;
    await teams.expectExisting([teamId], 'teamId');
    if ((await groups.get(groupId)).restricted) return;
    await notifications.notify({
      actorId,
      recipientIds: await teams.coordinatorIds(teamId),
      kind: 'decisions',
      message: { key: 'budgetCategory.entrusted', params: { name } },
      path: `/budget/categories/${id}`,
    });
  }

  async function expectSource({ source, groupId }: Category): Promise<void> {
    if (!source) return;
    const { flow } = await groups.get(groupId);
    const bills = flow === 'income' ? await payments?.kinds() : undefined;
    if (!bills?.includes(source) && !salesSourcesFor(flow).includes(source))
      throw new InvalidInput([{ field: 'source', code: 'budgetCategory.unknownSource' }]);
  }

  return {
    async locateCategory(id) {
      const category = await categories.get(id);
      const [year, group] = await Promise.all([years.get(category.yearId), groups.get(category.groupId)]);
      return { year, group, category };
    },

    createCategory: (actorId, groupId, input) =>
      unitOfWork(async () => {
        const { name, teamId = null, source = null } = parse(newCategory, input);
        const { yearId } = await groups.lock(groupId);
        await journal.open(yearId);
        const after = await categories.insert({ id: newId(), yearId, groupId, name, teamId, source, version: 1 });
        await expectSource(after);
        await entrust(actorId, after);
        await journal.record({ actorId, action: 'budgetCategory.created', yearId, categoryId: after.id, after });
        return after;
      }),

    updateCategory: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, ...changes } = parse(categoryChanges, input);
        const before = await categories.lock(id);
        const { id: yearId } = await journal.open(before.yearId);
        expectVersion(before, version);
        const after = await categories.update(patch(before, changes));
        if (after.source !== before.source) await expectSource(after);
        if (after.teamId !== before.teamId) await entrust(actorId, after);
        await journal.record({ actorId, action: 'budgetCategory.updated', yearId, categoryId: id, before, after });
        return after;
      }),

    deleteCategory: (actorId, id) =>
      unitOfWork(async () => {
        const { id: yearId } = await journal.open((await categories.lock(id)).yearId);
        const before = await categories.purge(id);
        await journal.record({ actorId, action: 'budgetCategory.deleted', yearId, categoryId: id, before });
      }),
  };
}
