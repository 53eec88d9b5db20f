import type { Actor } from '@guildhall/domain/kernel';
import type { BudgetService, GuardedBudget, SeenBudget } from '../contracts/budget.ts';
import { ifKnown } from '../kernel/index.ts';
import { budgetPolicy } from './policy.ts';

const { knowGroup, reach, readAll, readDetails, seeCategory, seeYear } = budgetPolicy;

export function guardBudget(budget: BudgetService): GuardedBudget {
  function seenBy(actor: Actor): SeenBudget {
    const getYear: SeenBudget['getYear'] = async (id) =>
      ifKnown('budget year', id, await budget.getYear(id), (year) => seeYear(actor, year));
    return {
      getYear,
      listYears: (query) => (readDetails(actor) ? budget.listYears(query) : budget.listAdoptedYears(query)),
      locateGroup: async (id) =>
        ifKnown(
          'budget group',
          id,
          await budget.locateGroup(id),
          ({ year, group }) => seeYear(actor, year) && knowGroup(actor, group),
        ),
      locateCategory: async (id) =>
        ifKnown('budget category', id, await budget.locateCategory(id), (place) => seeCategory(actor, place)),
      locateItem: async (id) =>
        ifKnown('budget item', id, await budget.locateItem(id), (place) => seeCategory(actor, place)),
      summarise: async (yearId) => budget.summarise((await getYear(yearId)).id, reach(actor)),
      salesOf: async (yearId) => (readAll(actor) ? budget.salesOf(yearId) : []),
      listItems: (yearId, query) => budget.listItems(yearId, query, reach(actor)),
      listChanges: (yearId, query) => budget.listChanges(yearId, query, reach(actor)),
      // Only the audit log names these records, and whoever reads that reads the whole budget.
      namesOf: async (kind, ids) => (readAll(actor) ? budget.namesOf(kind, ids) : []),
    };
  }
  return { ...budget, seenBy };
}
