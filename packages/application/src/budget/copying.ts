import type { Year } from '@guildhall/domain/budget';
import { type Id, InvalidInput } from '@guildhall/domain/kernel';
import { type BudgetService, itemQuery } from '../contracts/budget.ts';
import { type ActorId, allRows, byId, parse } from '../kernel/index.ts';
import type { Dependencies } from './dependencies.ts';
import { outlineOf } from './outline.ts';

export type Copy = (actorId: ActorId, fromId: Id, year: Year) => Promise<void>;

/** Amounts are never converted, so a year in another currency starts with its plans at zero. */
export function copying(
  dependencies: Dependencies,
  { createGroup, createCategory, createItem }: Pick<BudgetService, `create${'Group' | 'Category' | 'Item'}`>,
): Copy {
  const { years, items, teams } = dependencies;
  return async (actorId, fromId, { id: yearId, currency }) => {
    const [from] = await years.getByIds([fromId]);
    if (!from) throw new InvalidInput([{ field: 'copyOf', code: 'budgetYear.unknown' }]);
    for (const { group, categories } of await outlineOf(dependencies, fromId)) {
      const { id: groupId } = await createGroup(actorId, yearId, {
        name: group.name,
        flow: group.flow,
        restricted: group.restricted,
      });
      const existing = byId(await teams.getByIds(categories.flatMap(({ teamId }) => teamId ?? [])));
      for (const { id, name, teamId, source } of categories) {
        const category = await createCategory(actorId, groupId, {
          name,
          source,
          teamId: existing.has(teamId) ? teamId : null,
        });
        for (const item of await allRows((paging) => items.list({ ...parse(itemQuery, paging), categoryIds: [id] }))) {
          const planned = { amount: from.currency === currency ? item.planned : 0, currency };
          await createItem(actorId, category.id, { name: item.name, note: item.note, planned });
        }
      }
    }
  };
}
