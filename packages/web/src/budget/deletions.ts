import { deletion, type PageRoute } from '../kernel/index.ts';
import type { BudgetAccess, Services } from './access.ts';
import { pathTo } from './paths.ts';

const intro = 'budget.deleteIntro';

export function deletions({ budget }: Services, { year, group, category, item }: BudgetAccess): PageRoute[] {
  return [
    deletion('/budget/years/:id', {
      access: year.edit,
      intro,
      name: ({ name }) => name,
      remove: budget.deleteYear,
      next: '/budget/years',
    }),
    deletion('/budget/groups/:id', {
      access: group.edit,
      intro,
      name: (at) => at.group.name,
      remove: budget.deleteGroup,
      next: (at) => pathTo('year', at.year),
    }),
    deletion('/budget/categories/:id', {
      access: category.remove,
      intro,
      name: (at) => at.category.name,
      remove: budget.deleteCategory,
      next: (at) => pathTo('group', at.group),
    }),
    deletion('/budget/items/:id', {
      access: item.edit,
      intro,
      name: (at) => at.item.name,
      remove: budget.deleteItem,
      next: (at) => pathTo('category', at.category),
    }),
  ];
}
