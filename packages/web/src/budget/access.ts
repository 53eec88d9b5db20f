import { budgetPolicy } from '@guildhall/application/budget';
import type { AuditService } from '@guildhall/application/contracts/audit';
import type {
  Category,
  CategoryPlace,
  GroupPlace,
  GuardedBudget,
  ItemPlace,
  Year,
} from '@guildhall/application/contracts/budget';
import type { PaymentsService } from '@guildhall/application/contracts/payments';
import type { PeopleService } from '@guildhall/application/contracts/people';
import type { GuardedTeams } from '@guildhall/application/contracts/teams';
import type { Actor } from '@guildhall/domain/kernel';
import { type Access, allow, allowTeam, guard, when } from '../kernel/index.ts';

export interface Services {
  readonly audit: AuditService;
  readonly budget: GuardedBudget;
  readonly payments: PaymentsService;
  readonly people: PeopleService;
  readonly teams: GuardedTeams;
}

export interface BudgetAccess {
  readonly finance: Access<void>;
  readonly year: Record<'see' | 'details' | 'history' | 'edit', Access<Year>>;
  readonly group: Record<'see' | 'edit', Access<GroupPlace>>;
  readonly category: Record<'see' | 'edit' | 'remove', Access<CategoryPlace>>;
  readonly item: Record<'see' | 'edit', Access<ItemPlace>>;
  /** Only finance gives a category a team or a source. A team that is a secret from them is as one that does not exist. */
  allowLinks(actor: Actor, links: Partial<Pick<Category, 'teamId' | 'source'>>, category?: Category): void;
}

export function budgetAccess({ budget }: Services): BudgetAccess {
  const { editAll, editCategory } = budgetPolicy;
  const year = guard((actor, { id }) => budget.seenBy(actor).getYear(id));
  const group = guard((actor, { id }) => budget.seenBy(actor).locateGroup(id));
  const category = guard((actor, { id }) => budget.seenBy(actor).locateCategory(id));
  const item = guard((actor, { id }) => budget.seenBy(actor).locateItem(id));

  return {
    finance: when(editAll),
    year: {
      see: year,
      details: year.and(budgetPolicy.readDetails),
      history: year.and(budgetPolicy.readAll),
      edit: year.and(editAll),
    },
    group: { see: group.and(budgetPolicy.readAll), edit: group.and(editAll) },
    category: { see: category, edit: category.and(editCategory), remove: category.and(editAll) },
    item: { see: item, edit: item.and(editCategory) },
    allowLinks(actor, { teamId, source }, present) {
      if (source !== undefined && source !== present?.source) allow(editAll(actor));
      if (teamId === undefined || teamId === present?.teamId) return;
      allow(editAll(actor));
      allowTeam(actor, teamId);
    },
  };
}
