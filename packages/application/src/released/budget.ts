import type { Dependencies } from '../budget/dependencies.ts';
import { createBudget } from '../budget/service.ts';
import type { BudgetService } from '../contracts/budget.ts';

/** The service, with the second argument that `listYears` was released with. */
export function createBudgetService(dependencies: Dependencies): BudgetService {
  const budget = createBudget(dependencies);
  return {
    ...budget,
    listYears: (query, scope?: { readonly withoutDrafts: boolean }) =>
      scope?.withoutDrafts ? budget.listAdoptedYears(query) : budget.listYears(query),
  };
}
