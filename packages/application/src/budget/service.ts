import type { BudgetService } from '../contracts/budget.ts';
import { heedEndings } from '../kernel/index.ts';
import { spending } from './actuals.ts';
import { categoryUseCases } from './categories.ts';
import { copying } from './copying.ts';
import type { Dependencies } from './dependencies.ts';
import { budgetEndings } from './endings.ts';
import { groupUseCases } from './groups.ts';
import { itemUseCases } from './items.ts';
import { createJournal } from './journal.ts';
import { reportUseCases } from './reports.ts';
import { salesUseCases } from './sales.ts';
import { yearUseCases } from './years.ts';

export function createBudget(dependencies: Dependencies): BudgetService {
  const { years, groups, categories, items, changes, unitOfWork } = dependencies;
  heedEndings(dependencies.events, budgetEndings, undefined);
  const journal = createJournal(dependencies);
  const ofCategories = categoryUseCases(dependencies, journal);
  const structure = {
    ...groupUseCases(dependencies, journal),
    ...ofCategories,
    ...itemUseCases(dependencies, journal, ofCategories.locateCategory),
  };

  return {
    ...yearUseCases(dependencies, journal, copying(dependencies, structure)),
    ...structure,
    ...spending(dependencies, journal),
    ...salesUseCases(dependencies),
    ...reportUseCases(dependencies),

    // The figures are the organisation's, and the person may no longer be allowed to see them.
    exportPersonalData: async (personId) => ({
      changes: (await changes.madeBy(personId)).map(({ action, at }) => ({ action, at })),
    }),

    // This reaches closed years too: it is their figures that are frozen. Years go last, as in every other change.
    erasePersonalData: ({ terms }) =>
      unitOfWork(async () => {
        for (const repository of [items, categories, groups, years]) await repository.mask(terms);
      }),
  };
}
