import { amountIn, type Item, type Year } from '@guildhall/domain/budget';
import { expectVersion, type Id, patch } from '@guildhall/domain/kernel';
import { type BudgetService, itemChanges, newItem } from '../contracts/budget.ts';
import { parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import type { Journal } from './journal.ts';
import { priced } from './priced.ts';

type UseCases = Pick<BudgetService, `${'locate' | 'create' | 'update' | 'delete'}Item`>;

export function itemUseCases(
  { categories, items, newId, unitOfWork }: Dependencies,
  journal: Journal,
  locateCategory: BudgetService['locateCategory'],
): UseCases {
  async function hold(id: Id): Promise<{ year: Year; item: Item }> {
    const item = await items.lock(id);
    return { item, year: await journal.open((await categories.get(item.categoryId)).yearId) };
  }

  return {
    async locateItem(id) {
      const item = await items.get(id);
      const place = await locateCategory(item.categoryId);
      return { ...place, item: priced(place.year, item) };
    },

    createItem: (actorId, categoryId, input) =>
      unitOfWork(async () => {
        const { name, note = null, planned, actual } = parse(newItem, input);
        const year = await journal.open((await categories.lock(categoryId)).yearId);
        const amounts = {
          planned: amountIn(year, planned, 'planned'),
          actual: actual ? amountIn(year, actual, 'actual') : 0,
        };
        const after = priced(year, await items.insert({ id: newId(), categoryId, name, note, ...amounts, version: 1 }));
        await journal.record({ actorId, action: 'budgetItem.created', yearId: year.id, categoryId, after });
        return after;
      }),

    updateItem: (actorId, id, input) =>
      unitOfWork(async () => {
        const { version, planned, actual, ...text } = parse(itemChanges, input);
        const { year, item } = await hold(id);
        expectVersion(item, version);
        const amounts = {
          planned: planned && amountIn(year, planned, 'planned'),
          actual: actual && amountIn(year, actual, 'actual'),
        };
        const before = priced(year, item);
        const after = priced(year, await items.update(patch(item, { ...text, ...amounts })));
        const { categoryId } = item;
        await journal.record({ actorId, action: 'budgetItem.updated', yearId: year.id, categoryId, before, after });
        return after;
      }),

    deleteItem: (actorId, id) =>
      unitOfWork(async () => {
        const { year } = await hold(id);
        const before = priced(year, await items.purge(id));
        const { categoryId } = before;
        await journal.record({ actorId, action: 'budgetItem.deleted', yearId: year.id, categoryId, before });
      }),
  };
}
